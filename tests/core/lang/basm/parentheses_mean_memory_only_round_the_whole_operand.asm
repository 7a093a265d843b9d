    ld a, (4)           ; => bytes 3a 04 00
    ld a, (4) + (1)     ; => bytes 3e 05
    ld a, [hl]          ; => bytes 7e
    ld a, [4, 5][1]     ; => bytes 3e 05
    ld a, (ix)          ; => bytes dd 7e 00
    jp (iy)             ; => bytes fd e9
