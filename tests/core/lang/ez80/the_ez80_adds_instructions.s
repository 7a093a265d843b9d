        lea hl, ix+3            ; => bytes ed 22 03
        pea iy-1                ; => bytes ed 66 ff
        mlt de                  ; => bytes ed 5c
        ld bc, (hl)             ; => bytes ed 07
        ld (ix+6), hl           ; => bytes dd 2f 06
        tst a, 1                ; => bytes ed 64 01
        in0 a, ($9E)            ; => bytes ed 38 9e
        ld a, mb                ; => bytes ed 6e
