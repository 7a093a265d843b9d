; Bitmaps and samples from data in the program, as `incbin` gives a PNG or a WAV that is converted
; with &header. It needs startup.i or moslet.i. An id is that of a VDP buffer.

; bitmap_load(id, data) makes bitmaps from id on, one for each frame. It gives how many, or 0 if
; the data is no bitmap with a header.
_bitmap_load:
    push ix
    ld ix, 0
    add ix, sp
    ld iy, (ix+9)
    ld hl, (iy+0)
    ld de, $504D42              ; "BMP"
    or a
    sbc hl, de
    jr nz, @refuse
    ld a, (iy+9)
    cp 3
    jr nc, @refuse
    ld hl, (iy+15)
    push hl                     ; ix-3 counts the frames down,
    ld hl, (iy+9)
    push hl                     ; and below it are the format,
    ld hl, (iy+6)
    push hl                     ; the height,
    ld hl, (iy+3)
    push hl                     ; the width,
    ld bc, (ix+6)
    push bc                     ; and at ix-15 the id.
    lea hl, iy+18
@frame:
    ld iy, (ix+9)
    ld de, (iy+12)
    ld bc, (ix-15)
    call __bs_fill_buffer
    push hl
    lea iy, ix-15
    ld hl, @command
    call __bs_send_from
    inc bc
    ld (ix-15), bc
    ld hl, (ix-3)
    ld de, 1
    or a
    sbc hl, de
    ld (ix-3), hl
    pop hl
    jr nz, @frame
    ld iy, (ix+9)
    ld hl, (iy+15)
    jr @leave
@refuse:
    ld hl, 0
@leave:
    ld sp, ix
    pop ix
    ret
@command:
    db 23, 27, $20, __bs_word
    db 23, 27, $21, __bs_word, __bs_word, __bs_byte, __bs_end

; sample_load(id, data) makes a sample. It gives its length, or 0 if the data is no pcm8 sample
; with a header.
_sample_load:
    push ix
    ld ix, 0
    add ix, sp
    ld iy, (ix+9)
    ld hl, (iy+0)
    ld de, $4D4350              ; "PCM"
    or a
    sbc hl, de
    ld hl, 0
    jr nz, @leave
    lea hl, iy+12
    ld de, (iy+3)
    push de                     ; ix-3 is the length.
    ld bc, (ix+6)
    call __bs_fill_buffer
    ld iy, (ix+9)
    ld a, (iy+11)               ; The top byte of the loop's start, which is $FF for none.
    ld l, a
    push hl
    ld hl, (iy+9)
    push hl
    push bc
    ld hl, (iy+6)
    push hl
    push bc
    ld hl, @create
    call __bs_send
    ld a, (ix-6)
    inc a
    ld hl, @set_loop
    call nz, __bs_send_from
    ld hl, (ix-3)
@leave:
    ld sp, ix
    pop ix
    ret
@create:
    db 23, 0, $85, 0, 5, 2, __bs_word, 8, __bs_word, __bs_end
@set_loop:
    db 23, 0, $85, 0, 5, 6, __bs_word, __bs_word, __bs_byte, __bs_end

; sample_play(channel, id, volume, milliseconds) stops what the channel was playing. With 0
; milliseconds it plays once through, and with -1 until the channel is next used.
_sample_play:
    ld iy, 3
    add iy, sp
    ld hl, @choose
    call __bs_send_from
    lea iy, iy-6
    ld hl, @play
    call __bs_send_from
    lea iy, iy+3
    ld hl, @note
    jp __bs_send_from
@choose:
    db 23, 0, $85, __bs_byte, 4, 8, __bs_word, __bs_end
@play:
    db 23, 0, $85, __bs_byte, 0, __bs_end
@note:
    db __bs_byte, 0, 0, __bs_word, __bs_end

; Fills buffer BC with the DE bytes at HL, and gives the address after them. It keeps BC. A block
; has less than 64K, and a bitmap must be one block, so the VDP is told to join them.
__bs_fill_buffer:
    push ix
    push bc                     ; ix+6 is the id,
    push hl                     ; ix+3 the next byte,
    push de                     ; and ix+0 how many are left.
    ld ix, 0
    add ix, sp
    lea iy, ix+6
    ld hl, @clear
    call __bs_send_from
@block:
    ld hl, (ix+0)
    ld de, $8000
    or a
    sbc hl, de
    jr nc, @sized
    add hl, de
    ex de, hl
    or a
    sbc hl, hl
@sized:
    ld (ix+0), hl
    ld a, d
    or e
    jr z, @filled
    push de
    push bc
    ld hl, @write
    call __bs_send
    pop bc
    pop de
    ld hl, (ix+3)
@byte:
    ld a, (hl)
    rst.lil $10
    inc hl
    dec de
    ld a, d
    or e
    jr nz, @byte
    ld (ix+3), hl
    jr @block
@filled:
    lea iy, ix+6
    ld hl, @join
    call __bs_send_from
    pop de
    pop hl
    pop bc
    pop ix
    ret
@clear:
    db 23, 0, $A0, __bs_word, 2, __bs_end
@write:
    db 23, 0, $A0, __bs_word, 0, __bs_word, __bs_end
@join:
    db 23, 0, $A0, __bs_word, 14, __bs_end
