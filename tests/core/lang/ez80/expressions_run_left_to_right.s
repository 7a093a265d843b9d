        db 2+3*4                ; => bytes 14
        db 2+[3*4]              ; => bytes 0e
        db -7/2                 ; => bytes fd
        db ~0&15, 1<<4|1        ; => bytes 0f 11
        db $1F, #1F, 0x1F, 1Fh  ; => bytes 1f 1f 1f 1f
        db %101, 0b101, 101b    ; => bytes 05 05 05
        db 'A', '\n', "a\tb"    ; => bytes 41 0a 61 09 62
