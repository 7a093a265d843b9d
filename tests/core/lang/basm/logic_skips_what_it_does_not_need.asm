none = []
    db false && none[0], true || none[0]    ; => bytes 00 01
    db 0 ? none[0] : 7 : db 8               ; => bytes 07 08
    db 0 ? 1 : 0 ? 2 : 3                    ; => bytes 03
