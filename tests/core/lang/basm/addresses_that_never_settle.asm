    if finish == 0
        nop
    endif
finish:     ; => error 'finish' still changes after 20 passes
