arch snes.cpu
constant far = $123456
lda $12; lda $0012; lda 18     // => bytes a5 12 ad 12 00 af 12 00 00
lda.b far; lda >far,x          // => bytes a5 56 bd 56 34
lda ($12),y                    // => bytes b1 12
lda.w (1)+(2)                  // => bytes ad 03 00
inx #2; mvn $01=$02            // => bytes e8 e8 54 01 02
