    ld a, "£"                       ; => bytes 3E A3
    cp '♥'                          ; => bytes FE E4
    db "£" + 1, -"£" & 255          ; => bytes A4 5D
    db "£" == #A3, "£" > 200        ; => bytes 01 00
    ld a, "é"                       ; => bytes 3E E9
    db "£" + "5"                    ; => bytes A3 35
