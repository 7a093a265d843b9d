    ld a, opcode(inc e)             ; => bytes 3e 1c
    db opcode(out (c), a)           ; => bytes ed 79
    db assemble("xor a : ld b, 1")  ; => bytes af 06 01
