    ds 2                ; => bytes 00 00
    defs 1, 7, 2        ; => bytes 07 00 00
    align 4, $ff        ; => bytes ff ff ff
    align 4
    db 1 : even         ; => bytes 01 00
