    org $9000, $100
here: dw here   ; => bytes 00 90
    org $102
    dw $        ; => bytes 02 01
