    macro countdown n
        if {n} > 0
            db {n}
            countdown {eval}{n} - 1
        endif
    endm
    countdown 3     ; => bytes 03 02 01
