        db 1                    ; => bytes 01
        align 2                 ; => bytes ff
        db 2                    ; => bytes 02
        fillbyte 0
        ds 2                    ; => bytes 00 00
        db 3                    ; => bytes 03
        ds 100
