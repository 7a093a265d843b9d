; Pictures from files, for arcade.i. An AGI file has "IM", then a length, a width and a height of
; 16 bits each, a packing byte, and RGBA2222 pixels. Packing 0 is plain, and 2 is the VDP's own
; compression. Any other has a 16-bit count of pairs of bytes: how many pixels, and their colour.

; agi_load(id, path) makes a bitmap. It gives 0, 1 if it cannot open the file, or 2 for no AGI file.
_agi_load:
    push ix
    ld ix, 0
    add ix, sp
    lea hl, ix-12               ; The header's nine bytes, and at ix-1 the file's handle.
    ld sp, hl
    ld hl, (ix+9)
    ld c, 1
    ld a, __mos_fopen
    rst.lil $08
    ld hl, 1
    or a
    jr z, @leave
    ld (ix-1), a
    ld c, a
    lea hl, ix-12
    ld de, 9
    ld a, __mos_fread
    rst.lil $08
    ld a, e
    cp 9
    jr nz, @bad_format
    ld a, (ix-12)
    cp 'I'
    jr nz, @bad_format
    ld a, (ix-11)
    cp 'M'
    jr nz, @bad_format
    call @make_bitmap
    ld hl, 0
    jr @close
@bad_format:
    ld hl, 2
@close:
    push hl
    ld c, (ix-1)
    ld a, __mos_fclose
    rst.lil $08
    pop hl
@leave:
    ld sp, ix
    pop ix
    ret
@make_bitmap:
    ld hl, (ix-10)              ; The length.
    push hl
    ld hl, (ix+6)
    push hl
    push hl
    ld hl, @start_buffer
    call __bs_send
    pop hl
    pop hl
    pop de
    ld a, (ix-4)
    or a
    jr z, @plain
    cp 2
    jr z, @compressed
    call @unpack_runs
    jr @finish
@compressed:
    call @copy
    ld hl, (ix+6)
    push hl
    push hl
    ld hl, @decompress
    call __bs_send
    pop hl
    pop hl
    jr @finish
@plain:
    call @copy
@finish:
    ld hl, (ix-6)               ; The height.
    push hl
    ld hl, (ix-8)               ; The width.
    push hl
    ld hl, (ix+6)
    push hl
    ld hl, @create_bitmap
    call __bs_send
    pop hl
    pop hl
    pop hl
    ret
; The VDP waits for exactly DE bytes, so both of these send that many whatever the file holds.
@copy:
    ld a, d
    or e
    ret z
    call @read_byte
    rst.lil $10
    dec de
    jr @copy
@unpack_runs:
    call @read_byte
    ld l, a
    call @read_byte
    ld h, a
@run:
    ld a, h
    or l
    jr z, @copy
    dec hl
    call @read_byte
    ld b, a
    call @read_byte
    ld c, a
@pixel:
    ld a, d
    or e
    ret z
    ld a, c
    rst.lil $10
    dec de
    djnz @pixel
    jr @run
@read_byte:
    push bc
    push de
    push hl
    ld c, (ix-1)
    ld a, __mos_fgetc
    rst.lil $08
    pop hl
    pop de
    pop bc
    ret
@start_buffer:
    db 23, 0, $A0, __bs_word, 2
    db 23, 0, $A0, __bs_word, 0, __bs_word, __bs_end
@decompress:
    db 23, 0, $A0, __bs_word, 65, __bs_word, __bs_end
@create_bitmap:
    db 23, 27, $20, __bs_word
    db 23, 27, $21, __bs_word, __bs_word, 1, __bs_end
