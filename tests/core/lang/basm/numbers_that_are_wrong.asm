    db %102         ; => error '%102' is no binary number
    db 0x           ; => error '0x' is no decimal number
    db 12z          ; => error '12z' is no decimal number
    db $1_0000_0000 ; => error does not fit in 32 bits
    db 1.0e999      ; => error too large for a float
