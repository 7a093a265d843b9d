    macro load register, value
        ld {register}, {value}
    endm
twice macro op
@top:   {op} : djnz @top
    mend
    macro nothing : nop : endm
    load a, (hl)                ; => bytes 7e
    load(b, 1 ? 2 : 3)          ; => bytes 06 02
here load c, ','                ; => bytes 0e 2c
    twice ldi : twice inc a     ; => bytes ed a0 10 fc 3c 10 fd
    nothing (void) : nothing    ; => bytes 00 00
