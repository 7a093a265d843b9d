        db 1                    ; => bytes 01
        align 4                 ; => bytes ff ff ff
        fillbyte 0
        db 2                    ; => bytes 02
        ds 2                    ; => bytes 00 00
        db 3                    ; => bytes 03
        ds 100
