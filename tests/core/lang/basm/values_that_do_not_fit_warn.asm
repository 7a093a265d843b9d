    db 255, -128        ; => bytes ff 80
    db 256              ; => bytes 00 => warning 256 does not fit in 8 bits
    ld hl, -32769       ; => bytes 21 ff 7f => warning does not fit in 16 bits
    ld a, (iy + 200)    ; => bytes fd 7e c8 => warning 200 acts as -56
