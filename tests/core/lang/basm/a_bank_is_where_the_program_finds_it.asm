    bank #C6
    org #4000
letter: db "B"
    bank #C0
    org #8000
    run $
    ld bc, #7F00 + {page}letter
    out (c), c
    ld a, (letter)
    jp #BB5A                    ; => prints B
