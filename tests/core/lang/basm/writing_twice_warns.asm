    db 1, 2     ; => bytes 01 03
    org 1
    db 3        ; => warning overwrites what is already at #0001
