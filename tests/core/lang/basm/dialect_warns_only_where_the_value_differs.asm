    db 4 | 1 & 1        ; => bytes 05 => warning this is 5 here but 1 in the original
    db 1 | 4 & 5        ; => bytes 05
    db (4 | 1 & 1) * 0  ; => bytes 00
    db 2 & 1 == 0       ; => bytes 00 => warning this is 0 here but true in the original
    db $ - $$           ; => bytes 04 => warning this is 4 here but 0 in the original
    ld a, (ix - 1 + 3)  ; => bytes dd 7e 02 => warning this is 2 here but -4 in the original
    ld a, (ix - 2 * 3)  ; => bytes dd 7e fa
