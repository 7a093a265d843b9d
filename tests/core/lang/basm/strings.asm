    db "a\tb\\", 'it\'s', "", "x;y//z:"     ; => bytes 61 09 62 5c 69 74 27 73 78 3b 79 2f 2f 7a 3a
    dw "hi"                                 ; => bytes 68 00 69 00
    db "£▀"                                 ; => bytes a3 83
    db "é"                                  ; => bytes e9 => warning the CPC has no
    str "no"                                ; => bytes 6e ef
    abyte 1, "ab", 5                        ; => bytes 62 63 06
