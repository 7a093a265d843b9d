    if 0 : db 1 : elseif 0 : db 2 : else if 1 : db 3 : else : db 4 : endif  ; => bytes 03
    ifdef below : db 5 : else : db 6 : endif                                ; => bytes 06
below:
    ifndef below : db 7 : elseifnot 0 : db 8 : endif                        ; => bytes 08
    if 0
        this line is never assembled
    endif
