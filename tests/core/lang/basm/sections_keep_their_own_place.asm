    range 0, 3, code
    range 4, 5, data
    section code
    db 1                        ; => bytes 01 02 00 00
    section data
    db section_length("code")   ; => bytes 04
    section code
    db 2
