arch n64.cpu
base $80001000
top:
li 8,$12345678                 // => bytes 3c 08 12 34 35 08 56 78
bltu 1,2,top                   // => bytes 00 22 08 2b 14 20 ff fc
lw 4,(29)                      // => bytes 8f a4 00 00
arch n64.rsp
lqv v1[e0],32(2)               // => bytes c8 41 20 02
arch n64.rdp
Set_Fill_Color $11223344       // => bytes 37 00 00 00 11 22 33 44
