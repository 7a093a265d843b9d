arch snes.cpu
map 'a', 1, 26
db "az", 'a'                   // => bytes 01 1a 61
lda.b #'b'                     // => bytes a9 02
