    repeat 3, n : db {n} : rend                 ; => bytes 01 02 03
    repeat 2, n, 10, -3 : db {n} : endr         ; => bytes 0a 07
    repeat 0 : db 1 : rend
    for n, 4, 0, -2 : db {n} : endfor           ; => bytes 04 02 00
    iterate n, 7, $ : db {n} : iend             ; => bytes 07 09
    iterate n in [[1, 2], 3] : db {n} : iend    ; => bytes 01 02 03
n = 0
    while n < 2 : db n : n += 1 : wend          ; => bytes 00 01
    repeat : db n : n += 1 : until n > 2        ; => bytes 02
    repeat 2
@again: jr @again                               ; => bytes 18 fe 18 fe
    rend
