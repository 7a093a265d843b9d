arch snes.gsu
iwt r3,#$1234; lms r1, ($40)   // => bytes f3 34 12 3d a1 20
adc #2; move r1, r2            // => bytes 3f 52 22 11
