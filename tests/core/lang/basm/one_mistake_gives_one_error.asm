width equ 3 +           ; => error expected a value
half = missing / 2      ; => error unknown symbol 'missing'
    db 100 / width, 100 / half
    if 1 +              ; => error expected a value
        nop
    endif
