    db 42, $2A, #2a, &2A, 0x2A, 0X2a, 2Ah       ; => bytes 2a 2a 2a 2a 2a 2a 2a
    db %101010, 0b101010, 0B10_1010, 101010b    ; => bytes 2a 2a 2a 2a
    db 0o52, 0O52, @52, '*', 042                ; => bytes 2a 2a 2a 2a 2a
    dw 1_000, beach >> 4, 0b1h, 1e2h            ; => bytes e8 03 ea 0b b1 00 e2 01
    db $FFFFFFFF                                ; => bytes ff
