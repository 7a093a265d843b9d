        ld a, (ix+200)          ; => error a displacement is -128 to 127
        jp nowhere              ; => error nowhere
        ld.big a, b             ; => error unknown suffix
        frob a                  ; => error unknown instruction
        db 1/0                  ; => error division by zero
        include "missing.i"     ; => error cannot find the file
