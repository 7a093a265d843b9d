arch snes.smp
-; str $12=#$34; set $20:7     // => bytes 8f 34 12 e2 20
ldc $123:5; bne --y=-          // => bytes aa 23 a1 fe f6
