; Formatted output for the screen, files and the printer. Each entry takes in HL a sink, which is
; a routine that puts out the character in A, and in IY the address of its arguments.

; (format, ...)
__bs_format:
    ld (__bs_sink), hl
    ld hl, (iy+0)
@next:
    ld a, (hl)
    inc hl
    or a
    ret z
    cp '%'
    jr nz, @plain
    ld a, (hl)
    inc hl
    or a
    ret z
    cp '%'
    jr z, @plain
    push hl
    call @convert
    pop hl
    jr @next
@plain:
    call __bs_emit
    jr @next
@convert:
    lea iy, iy+3
    ld hl, (iy+0)
    ld de, 10
    cp 'd'
    jp z, __bs_emit_signed
    ld e, 8
    cp 'o'
    jp z, __bs_emit_signed
    ld e, 2
    cp 'b'
    jp z, __bs_emit_signed
    ld e, 16
    cp 'x'
    jp z, __bs_emit_unsigned
    cp 's'
    jp z, __bs_emit_text
    cp 'c'
    ld a, l
    jp z, __bs_emit
    lea iy, iy-3                ; An unknown letter prints nothing and takes no argument.
    ret

; (number, base). Base 16 is unsigned, and one that is not from 2 to 36 is taken as 10.
__bs_format_in_base:
    ld (__bs_sink), hl
    ld de, (iy+3)
    ld hl, -2
    add hl, de
    ld bc, -35
    add hl, bc
    jr nc, @usable
    ld de, 10
@usable:
    ld hl, (iy+0)
    ld a, e
    cp 16
    jp z, __bs_emit_unsigned
    jp __bs_emit_signed

; (number)
__bs_format_hexadecimal:
    ld (__bs_sink), hl
    ld hl, (iy+0)
    ld de, 16
    jp __bs_emit_unsigned

; The number in HL, in base DE.
__bs_emit_signed:
    push hl
    add hl, hl
    pop hl
    jr nc, __bs_emit_unsigned
    ld a, '-'
    call __bs_emit
    call __bs_negate
__bs_emit_unsigned:
    ld b, 0
    ld c, e
@divide:
    ld e, c
    call __bs_divide_unsigned_by_byte
    push de                     ; The digits come last first.
    inc b
    add hl, de
    or a
    sbc hl, de
    jr nz, @divide
@digit:
    pop de
    ld a, e
    cp 10
    jr c, @decimal
    add a, 'A' - '0' - 10
@decimal:
    add a, '0'
    call __bs_emit
    djnz @digit
    ret

__bs_emit_text:
    ld a, (hl)
    or a
    ret z
    call __bs_emit
    inc hl
    jr __bs_emit_text

; Gives A to the sink, and keeps the other registers.
__bs_emit:
    push bc
    push de
    push hl
    push iy
    ld hl, (__bs_sink)
    call @sink
    pop iy
    pop hl
    pop de
    pop bc
    ret
@sink:
    jp (hl)

__bs_sink:
    dl 0
