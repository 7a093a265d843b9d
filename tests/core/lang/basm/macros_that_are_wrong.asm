    macro one value
        ld l, {value}   ; => error the Z80 has no 'ld l,hl'
        db value        ; => error is written {value}
    endm
    one hl
    one 1, 2            ; => error 'one' takes 1 argument, not 2
    macro one : endm    ; => error there is already a macro 'one'
    macro ld : endm     ; => error 'ld' is already an instruction
    macro open          ; => error this MACRO has no ENDM
