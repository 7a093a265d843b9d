    ifused helper
helper: ret         ; => bytes c9
    endif
    ifused routine
routine: jp helper  ; => bytes c3 00 00
    endif
    ifused spare
spare: halt
    endif
    call routine    ; => bytes cd 01 00
