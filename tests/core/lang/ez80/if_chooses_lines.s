fast:   equ 0
        if fast
        db 1
        else
        db 2                    ; => bytes 02
        endif
