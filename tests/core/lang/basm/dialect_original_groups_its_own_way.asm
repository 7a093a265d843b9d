; => dialect original
    db 4 | 1 & 1, 2 & 1 == 0, 1 || 0 && 0   ; => bytes 01 01 00
    db $ - $$                               ; => bytes 00
    ld a, (ix - 1 + 3)                      ; => bytes dd 7e fc
