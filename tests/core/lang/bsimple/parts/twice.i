_answer: equ 7
_twice:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    push hl
    push hl
    call _add
    pop de
    pop de
    ret
