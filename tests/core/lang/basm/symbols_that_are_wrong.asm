here:
here:               ; => error 'here' is already a label
size equ 1
size = 2            ; => error 'size' is already a constant
    db missing      ; => error unknown symbol 'missing'
    jr _-           ; => error no label '_' above
    jr _+           ; => error no label '_' below
    undef nothing   ; => error 'nothing' is not defined
