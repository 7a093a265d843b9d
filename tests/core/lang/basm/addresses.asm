    org $8000
start:
    dw $, $, $$ + 0 * $         ; => bytes 00 80 02 80 00 80 => warning in the original
    jr start                    ; => bytes 18 f8
    djnz $                      ; => bytes 10 fe
