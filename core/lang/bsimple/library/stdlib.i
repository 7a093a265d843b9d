; Strings, numbers in text, the screen, sound and time. It needs startup.i or moslet.i.

; strlen(text)
_strlen:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    xor a
    ld bc, 0
    cpir
    scf                         ; BC has gone down by the length and one more.
    sbc hl, hl
    or a
    sbc hl, bc
    ret

; strcmp(text, text) is true if they are the same.
_strcmp:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld de, (iy+3)
    call __bs_match_prefix
    jr nz, @decided
    cp (hl)
@decided:
    jp __bs_true_if_zero

; strstarts(text, prefix)
_strstarts:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld de, (iy+3)
    call __bs_match_prefix
    jp __bs_true_if_zero

; Sets Z if the text at HL starts with that at DE. Then A is 0 and HL is just past the match.
__bs_match_prefix:
    ld a, (de)
    or a
    ret z
    cp (hl)
    ret nz
    inc hl
    inc de
    jr __bs_match_prefix

; strcpy(target, source) gives the target.
_strcpy:
    ld iy, 3
    add iy, sp
    ld de, (iy+0)
    jp __bs_copy_text

; strcat(target, source) gives the target.
_strcat:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    xor a
    ld bc, 0
    cpir
    dec hl
    ex de, hl
    jp __bs_copy_text

; Copies the second argument's text to DE, and gives the first argument.
__bs_copy_text:
    ld hl, (iy+3)
    xor a
    ld bc, 0
    cpir
    sbc hl, hl
    sbc hl, bc
    push hl
    pop bc
    ld hl, (iy+3)
    ldir
    ld hl, (iy+0)
    ret

; strchr(text, character) gives its first address, or 0.
_strchr:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld c, (iy+3)
@next:
    ld a, (hl)
    cp c
    ret z
    inc hl
    or a
    jr nz, @next
    sbc hl, hl
    ret

; strstr(text, part) gives its first address, or 0.
_strstr:
    ld iy, 3
    add iy, sp
    ld hl, (iy+3)
    ld a, (hl)
    ld c, a
    ld hl, (iy+0)
    or a
    ret z
@next:
    ld a, (hl)
    cp c
    jr z, @candidate
@advance:
    inc hl
    or a
    jr nz, @next
    sbc hl, hl
    ret
@candidate:
    push hl
    ld de, (iy+3)
    call __bs_match_prefix
    pop hl
    ret z
    jr @advance

; chruppercase(character)
_chruppercase:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld a, l
    sub 'a'
    cp 26
    ret nc
    res 5, l
    ret

; is_decimal(character)
_is_decimal:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld a, l
    sub '0'
    cp 10
    sbc hl, hl
    ret

; parse_num(text, base)
_parse_num:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld c, (iy+3)
    jp __bs_parse

; parse_bin(text)
_parse_bin:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld c, 2
    jp __bs_parse

; parse_oct(text)
_parse_oct:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld c, 8
    jp __bs_parse

; parse_dec(text)
_parse_dec:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld c, 10
    jp __bs_parse

; parse_hex(text)
_parse_hex:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld c, 16
    jp __bs_parse

; Reads a minus sign, if there is one, and then digits in base C for as long as they last.
__bs_parse:
    push hl
    pop iy
    ld hl, 0
    ld a, (iy+0)
    cp '-'
    jr nz, @digit
    inc iy
    call @digit
    jp __bs_negate
@digit:
    ld a, (iy+0)
    sub '0'
    cp 10
    jr c, @valued
    ld a, (iy+0)
    or $20                      ; Lower case.
    sub 'a'
    cp 26
    ret nc
    add a, 10
@valued:
    cp c
    ret nc
    ld b, a
    ld de, 0
    ld e, c
    call __bs_multiply
    ld de, 0
    ld e, b
    add hl, de
    inc iy
    jr @digit

; cls()
_cls:
    ld hl, @command
    jp __bs_send
@command:
    db 12, __bs_end

; gotoxy(column, row)
_gotoxy:
    ld hl, @command
    jp __bs_send
@command:
    db 31, __bs_byte, __bs_byte, __bs_end

; vdp_mode(mode)
_vdp_mode:
    ld hl, @command
    jp __bs_send
@command:
    db 22, __bs_byte, __bs_end

; set_cursor_mode(mode) hides the cursor with 0 and shows it with 1.
_set_cursor_mode:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 1, __bs_byte, __bs_end

; use_text_cursor()
_use_text_cursor:
    ld hl, @command
    jp __bs_send
@command:
    db 4, __bs_end

; use_graphics_cursor()
_use_graphics_cursor:
    ld hl, @command
    jp __bs_send
@command:
    db 5, __bs_end

; beep()
_beep:
    ld hl, @command
    jp __bs_send
@command:
    db 7, __bs_end

; play_note(channel, volume, hertz, milliseconds)
_play_note:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 0, $85, __bs_byte, 0, __bs_byte, __bs_word, __bs_word, __bs_end

; sleep(seconds)
_sleep:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld de, 60
    call __bs_multiply
    jp __bs_wait_frames

; sleepf(frames)
_sleepf:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    jp __bs_wait_frames

__bs_wait_frames:
    ld de, (_frame_counter_ptr)
@frame:
    dec hl
    push hl
    add hl, hl
    pop hl
    ret c
    ld a, (de)
    ex de, hl
@same_frame:
    cp (hl)
    jr z, @same_frame
    ex de, hl
    jr @frame

; get_mos_vars() gives the address of MOS's system variables.
_get_mos_vars:
    ld hl, (_frame_counter_ptr)
    ret

; readline(buffer, size) gives the key that ended the line: 13 for Enter, 27 for Escape.
_readline:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld bc, (iy+3)
    ld e, %101                  ; Start empty, with no function keys.
    ld a, __mos_editline
    jp __bs_mos_call

; exec(command) gives MOS's status. MOS cuts a command up where it lies, so it gets a copy.
_exec:
    push ix
    ld ix, 0
    add ix, sp
    ld hl, -256
    add hl, sp
    ld sp, hl
    push hl
    ex de, hl
    ld hl, (ix+6)
    ld bc, 255
    ldir
    xor a
    ld (de), a
    pop hl
    push ix                     ; A program that the command runs may lose it.
    ld a, __mos_oscli
    call __bs_mos_call
    pop ix
    ld sp, ix
    pop ix
    ret
