    org $102
    db 2        ; => bytes 01 00 02
    org $100
    db 1
    org $110
