; Starting and ending a program, the console, and numbers. startup.i and moslet.i include this.
;
; A function's arguments lie on the stack above its return address, three bytes each. Most routines
; of the library point IY at the first. The result is in HL, and only IX has to be kept.

; Cuts the command line at HL into words, and calls main(argc, argv).
__bs_run:
    ld de, @words
    ld iy, @argv
    ld bc, 0
@between_words:
    ld a, (hl)
    or a
    jr z, @call_main
    inc hl
    cp ' '
    jr z, @between_words
    dec hl
    ld (iy+0), de
    lea iy, iy+3
    inc c
@in_word:
    ld a, (hl)
    or a
    jr z, @word_ends
    cp ' '
    jr z, @word_ends
    ld (de), a
    inc hl
    inc de
    inc b                       ; There is room for 255 letters.
    ld a, b
    inc a
    jr nz, @in_word
    ld hl, @no_more
@word_ends:
    xor a
    ld (de), a
    inc de
    ld a, c
    cp 16
    jr c, @between_words
@call_main:
    ld b, 0
    ld hl, @argv
    push hl
    push bc
    ld a, __mos_sysvars
    rst.lil $08
    ld (_frame_counter_ptr), ix
    call _main
    jp _exit
@no_more:
    db 0
@argv:
    blkb 16 * 3, 0
@words:
    blkb 255 + 16, 0

; exit() returns to MOS from any depth of calls.
_exit:
    ld sp, (__bs_mos_stack)
    pop iy
    pop ix
    ld hl, 0
    ret

__bs_mos_stack:
    dl 0

; A variable: the address of MOS's clock, which goes up by 2 each frame.
_frame_counter_ptr:
    dl 0

; trace() has MOS print the registers.
_trace:
    rst.lil $38
    ret

; putc(character)
_putc:
    ld hl, 3
    add hl, sp
    ld a, (hl)
    rst.lil $10
    ret

; puts(text) adds no new line.
_puts:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld bc, 0
    xor a
    rst.lil $18
    ret

; write(address, count) sends bytes, zeros included.
_write:
    ld iy, 3
    add iy, sp
    ld de, (iy+0)
    ld hl, (iy+3)
@next:
    add hl, de
    or a
    sbc hl, de
    ret z
    ld a, (de)
    rst.lil $10
    inc de
    dec hl
    jr @next

; getc() waits for a key, and does not show it.
_getc:
    ld a, __mos_getkey
    jp __bs_mos_call

; printf(format, ...)
_printf:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_screen
    jp __bs_format

; printn(number, base)
_printn:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_screen
    jp __bs_format_in_base

; printx(number)
_printx:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_screen
    jp __bs_format_hexadecimal

__bs_to_screen:
    rst.lil $10
    ret

; abs(number)
_abs:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    push hl
    add hl, hl
    pop hl
    ret nc
    jp __bs_negate

; neg(number)
_neg:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    jp __bs_negate

; udiv(dividend, divisor) takes both as unsigned.
_udiv:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld de, (iy+3)
    jp __bs_divide_unsigned

; swap(address, address) exchanges two words.
_swap:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld iy, (iy+3)
    ld de, (hl)
    ld bc, (iy+0)
    ld (hl), bc
    ld (iy+0), de
    ret

; rand() gives any word. It stirs in the clock, so that the timing of keys makes each game differ.
_rand:
    ld hl, (@state)
    ld de, 1664525
    call __bs_multiply
    ld iy, (_frame_counter_ptr)
    ld de, (iy+0)
    add hl, de
    add hl, de
    inc hl
    ld (@state), hl
    ld de, (@state + 1)         ; The low bits repeat soon, so add the high ones to them.
    add hl, de
    ld de, (@state + 2)
    add hl, de
    ret
@state:
    db $9D, $4C, $27, 0, 0

; rand_range(low, high) gives from the lower bound up to just below the higher.
_rand_range:
    call _rand
    push hl
    ld iy, 6
    add iy, sp
    ld de, (iy+0)
    ld hl, (iy+3)
    or a
    sbc hl, de
    jr z, @empty
    push hl
    add hl, hl
    pop hl
    jp po, @compared
    ccf
@compared:
    jr nc, @in_order
    ld de, (iy+3)
    call __bs_negate
@in_order:
    ex de, hl
    ex (sp), hl
    call __bs_divide_unsigned
    pop hl
    add hl, de
    ret
@empty:
    pop hl
    ex de, hl
    ret
