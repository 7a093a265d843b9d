; Games: the screen and bitmaps here, and sprites and input in the files that this includes.
; It needs startup.i or moslet.i, stdlib.i and files.i. A bitmap's id is that of its VDP buffer.

    include "agi.i"
    include "input.i"
    include "sprites.i"

; arcade_init(mode)
_arcade_init:
    call _kbd_init
    ld hl, @command
    jp __bs_send
@command:
    db 22, __bs_byte
    db 23, 27, 17               ; No sprites,
    db 23, 0, $A0, $FF, $FF, 2  ; and no buffers.
    db 23, 0, $C0, 0            ; Coordinates are pixels from the top left.
    db 23, 1, 0                 ; No cursor.
    db 5, __bs_end              ; Text goes to the graphics cursor.

; waitframe() waits for the next frame, and then reads the joystick.
_waitframe:
    ld hl, 1
    call __bs_wait_frames
    jp _joystick_read

; flip() shows the hidden buffer of a mode that has two, and then reads the joystick.
_flip:
    ld hl, @command
    call __bs_send_from
    jp _joystick_read
@command:
    db 23, 0, $C3, __bs_end

; bitmap_draw(id, x, y)
_bitmap_draw:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, $20, __bs_word, 23, 27, 3, __bs_word, __bs_word, __bs_end

; draw_tilemap(first_id, map) draws 20 by 14 tiles of 16 pixels, below one free row. Byte t of the
; map is the bitmap first_id + t, and 0 is no tile.
_draw_tilemap:
    push ix
    ld ix, 0
    add ix, sp
    ld hl, 16
    push hl                     ; ix-3 is y,
    push hl                     ; and ix-6 is x.
    ld de, (ix+9)
    ld c, 14
@row:
    ld hl, 0
    ld b, 20
@tile:
    ld (ix-6), hl
    ld a, (de)
    inc de
    push de
    or a
    jr z, @drawn
    sbc hl, hl
    ld l, a
    ld de, (ix+6)
    add hl, de
    push bc
    ld de, (ix-3)
    push de
    ld de, (ix-6)
    push de
    push hl
    call _bitmap_draw
    pop hl
    pop hl
    pop hl
    pop bc
@drawn:
    ld hl, (ix-6)
    ld de, 16
    add hl, de
    pop de
    djnz @tile
    ld a, (ix-3)
    add a, 16
    ld (ix-3), a
    dec c
    jr nz, @row
    ld sp, ix
    pop ix
    ret
