; The operators that take more than a few instructions. The operands are HL and DE, and the result
; is HL. All keep BC, IX and IY, which compiled loops rely on.

; Of the nine products of the operands' bytes, six reach the low 24 bits.
__bs_multiply:
    push bc
    push hl
    push de
    ld b, h
    ld c, d
    mlt bc
    ld a, c                     ; A gathers the products that land in the top byte.
    ld b, l
    ld hl, 2
    add hl, sp
    ld c, (hl)
    mlt bc
    add a, c
    inc hl
    inc hl
    inc hl
    ld b, (hl)
    ld c, e
    mlt bc
    add a, c
    pop de
    pop bc
    ld h, b
    ld l, e
    mlt hl
    add a, h
    ld h, a                     ; HL gathers the top two bytes.
    ld b, d
    ld d, c
    mlt bc
    add hl, bc
    mlt de
    ld b, 0
    ld c, d
    add hl, bc
    add hl, hl
    add hl, hl
    add hl, hl
    add hl, hl
    add hl, hl
    add hl, hl
    add hl, hl
    add hl, hl
    ld l, e
    pop bc
    ret

; Keeps DE.
__bs_negate:
    push de
    ex de, hl
    or a
    sbc hl, hl
    sbc hl, de
    pop de
    ret

; Signed. The quotient is cut towards zero, and the remainder, in DE, has the sign of the dividend.
__bs_divide:
    ex de, hl
    push hl
    add hl, hl
    pop hl
    ex de, hl
    jr nc, __bs_divide_by_positive
    ex de, hl
    call __bs_negate
    ex de, hl
    call __bs_divide_by_positive
    jp __bs_negate
__bs_divide_by_positive:
    push hl
    add hl, hl
    pop hl
    jp nc, __bs_divide_unsigned
    call __bs_negate
    call __bs_divide_unsigned
    jp __bs_negate_both

; The same for a divisor in E, from 1 to 127.
__bs_divide_by_byte:
    push hl
    add hl, hl
    pop hl
    jp nc, __bs_divide_unsigned_by_byte
    call __bs_negate
    call __bs_divide_unsigned_by_byte
    jp __bs_negate_both

__bs_negate_both:
    ex de, hl
    call __bs_negate
    ex de, hl
    jp __bs_negate

; The quotient in HL and the remainder in DE. Dividing by zero gives $FFFFFF and the dividend.
__bs_divide_unsigned:
    push hl
    ld hl, -128
    add hl, de
    pop hl
    jr c, @wide
    ld a, e
    or a
    jp nz, __bs_divide_unsigned_by_byte
    ex de, hl
    dec hl
    ret
@wide:
    push bc
    xor a                       ; Such a divisor cannot go into the top six bits.
    add hl, hl
    rla
    add hl, hl
    rla
    add hl, hl
    rla
    add hl, hl
    rla
    add hl, hl
    rla
    add hl, hl
    rla
    ex de, hl
    push hl
    pop bc
    sbc hl, hl
    sbc hl, bc
    push hl
    pop bc                      ; With minus the divisor, a carry is a 1 in the quotient.
    or a
    sbc hl, hl
    ld l, a
    ld a, 6
@three_bits:
    ex de, hl
    adc hl, hl
    ex de, hl
    adc hl, hl
    add hl, bc
    jr c, @bit_1
    sbc hl, bc
@bit_1:
    ex de, hl
    adc hl, hl
    ex de, hl
    adc hl, hl
    add hl, bc
    jr c, @bit_2
    sbc hl, bc
@bit_2:
    ex de, hl
    adc hl, hl
    ex de, hl
    adc hl, hl
    add hl, bc
    jr c, @bit_3
    sbc hl, bc
@bit_3:
    dec a
    jr nz, @three_bits
    ex de, hl
    adc hl, hl
    pop bc
    ret

__bs_divide_unsigned_by_byte:
    xor a
    ld d, 6
@four_bits:
    add hl, hl
    rla
    cp e
    jr c, @bit_1
    sub e
    inc l
@bit_1:
    add hl, hl
    rla
    cp e
    jr c, @bit_2
    sub e
    inc l
@bit_2:
    add hl, hl
    rla
    cp e
    jr c, @bit_3
    sub e
    inc l
@bit_3:
    add hl, hl
    rla
    cp e
    jr c, @bit_4
    sub e
    inc l
@bit_4:
    dec d
    jr nz, @four_bits
    ld de, 0
    ld e, a
    ret

; Signed, by 2 to the power of A. DE is one less than that divisor.
__bs_divide_by_power:
    push hl
    add hl, hl
    pop hl
    jr nc, @shift
    add hl, de                  ; A shift alone would round a negative number down.
@shift:
    push hl
    ld d, a
    ld hl, 2
    add hl, sp
    ld a, (hl)
    pop hl
@bit:
    sra a
    rr h
    rr l
    dec d
    jr nz, @bit
    push hl
    ld hl, 2
    add hl, sp
    ld (hl), a
    pop hl
    ret

; Signed, by a power of two. DE is one less than that divisor.
__bs_remainder_by_power:
    push hl
    add hl, hl
    pop hl
    jp nc, __bs_and
    call __bs_negate
    call __bs_and
    jp __bs_negate

__bs_and:
    ld a, l
    and e
    ld l, a
    ld a, h
    and d
    ld h, a
    push hl                     ; Only memory gives a way to the top bytes.
    push de
    ld hl, 2
    add hl, sp
    ld a, (hl)
    inc hl
    inc hl
    inc hl
    and (hl)
    ld (hl), a
    pop de
    pop hl
    ret

__bs_or:
    ld a, l
    or e
    ld l, a
    ld a, h
    or d
    ld h, a
    push hl                     ; Only memory gives a way to the top bytes.
    push de
    ld hl, 2
    add hl, sp
    ld a, (hl)
    inc hl
    inc hl
    inc hl
    or (hl)
    ld (hl), a
    pop de
    pop hl
    ret

__bs_xor:
    ld a, l
    xor e
    ld l, a
    ld a, h
    xor d
    ld h, a
    push hl                     ; Only memory gives a way to the top bytes.
    push de
    ld hl, 2
    add hl, sp
    ld a, (hl)
    inc hl
    inc hl
    inc hl
    xor (hl)
    ld (hl), a
    pop de
    pop hl
    ret
