arch nes.cpu
ldx $10,y; jmp ($1234)         // => bytes b6 10 6c 34 12
arch pce.cpu
tii 1,2,3; smb3 $44            // => bytes 73 01 00 02 00 03 00 b7 44
