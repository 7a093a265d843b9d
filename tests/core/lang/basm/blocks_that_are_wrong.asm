    endif           ; => error this ENDIF belongs to no open block
    break           ; => error BREAK belongs in a SWITCH
    if 1
        repeat 2    ; => error this REPEAT has no REND
    endif
    if 1            ; => error this IF has no ENDIF
