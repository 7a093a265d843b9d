    macro again
        again (void)    ; => error nested more than
    endm
    again (void)
