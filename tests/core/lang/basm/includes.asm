    include "files/outer.inc"           ; => bytes 01 02
    include once "files\outer.inc"
which = "inn"
    include "files/{which}er.inc" as copy ; => bytes 02
    db copy.inner                       ; => bytes 02
    incbin "files/letters.txt", 1, 2    ; => bytes 62 63
    db load("files/letters.txt")[0]     ; => bytes 61
