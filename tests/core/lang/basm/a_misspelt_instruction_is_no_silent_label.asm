    rett                            ; => warning 'rett' is taken for a label
    inca                            ; => warning did you mean 'inc a'?
    PUSHBC                          ; => warning did you mean 'push bc'?
    nop : dnjz                      ; => warning did you mean 'djnz'?
    ret
