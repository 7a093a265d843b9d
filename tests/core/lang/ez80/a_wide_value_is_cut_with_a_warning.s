        ld a, 257               ; => warning does not fit in 8 bits
; => bytes 3e 01
