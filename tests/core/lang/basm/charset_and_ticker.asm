    charset "ABC", 1
    db "CAB"                    ; => bytes 03 01 02
    charset
    db "A"                      ; => bytes 41
    ticker start cost
    push hl : ld a, (hl)        ; => bytes e5 7e
    ticker stop
    db cost                     ; => bytes 06
