    repeat 4, n
        switch {n}
        case 1: db 1
        case 2: db 2 : break
        case 3: db 3 : break
        default: db 9
        endswitch
    rend    ; => bytes 01 02 02 03 09
