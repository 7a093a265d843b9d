; Routines for BSimple to call. Arguments are on the stack, three bytes each. The result goes in
; HL, and IX is the one register that must come back as it was.

; count_bits(word) gives the number of bits that are set.
_count_bits:
    push ix
    ld ix, 0
    add ix, sp          ; Now IX+0 is the old IX, IX+3 the return address,
    ld hl, (ix+6)       ; and IX+6 the first argument.
    xor a
    ld b, 24
@next_bit:
    add hl, hl          ; The top bit falls into the carry.
    adc a, 0
    djnz @next_bit
    ld l, a             ; The shifts have emptied HL.
    pop ix
    ret

; each_cell(size) calls BSimple's plot(x, y) for each x and y below the size, which is at most 255.
_each_cell:
    push ix
    ld ix, 0
    add ix, sp
    ld de, 0            ; y
@row:
    ld bc, 0            ; x
@cell:
    push de             ; A call keeps only IX, so save these.
    push bc
    push de             ; Arguments are pushed last first,
    push bc
    call _plot
    pop hl              ; and the caller takes them off.
    pop hl
    pop bc
    pop de
    inc c
    ld a, c
    cp (ix+6)
    jr c, @cell
    inc e
    ld a, e
    cp (ix+6)
    jr c, @row
    pop ix
    ret
