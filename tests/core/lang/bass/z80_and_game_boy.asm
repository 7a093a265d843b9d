arch sms.cpu
ld (iy+2),3; res 1,(ix+4)      // => bytes fd 36 02 03 dd cb 04 8e
ex af,af'; ld de,($1234)       // => bytes 08 ed 5b 34 12
arch gb.cpu
ld a,(hl+); swap b             // => bytes 2a cb 30
