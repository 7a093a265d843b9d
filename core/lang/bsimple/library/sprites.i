; Sprites, for arcade.i. Those called sprite_ act on the one that was selected last.

; sprite_select(sprite)
_sprite_select:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 4, __bs_byte, __bs_end

; sprite_clear() takes away its frames.
_sprite_clear:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 5, __bs_end

; sprite_add_bitmap(id)
_sprite_add_bitmap:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, $26, __bs_word, __bs_end

; sprite_set_frames(count, id, ...) replaces its frames, and sprite_add_frames adds to them.
_sprite_set_frames:
    call _sprite_clear
_sprite_add_frames:
    ld iy, 6
    add iy, sp
    ld b, (iy-3)
    inc b
    jr @counted
@frame:
    ld hl, @command
    call __bs_send_from
@counted:
    djnz @frame
    ret
@command:
    db 23, 27, $26, __bs_word, __bs_end

; sprite_next_frame()
_sprite_next_frame:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 8, __bs_end

; sprite_prev_frame()
_sprite_prev_frame:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 9, __bs_end

; sprite_frame_select(frame)
_sprite_frame_select:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 10, __bs_byte, __bs_end

; sprite_show()
_sprite_show:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 11, __bs_end

; sprite_hide()
_sprite_hide:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 12, __bs_end

; sprite_position(x, y)
_sprite_position:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 13, __bs_word, __bs_word, __bs_end

; sprite_move(across, down)
_sprite_move:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 14, __bs_word, __bs_word, __bs_end

; sprites_activate(count) has the VDP draw the sprites below that number.
_sprites_activate:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 7, __bs_byte, __bs_end

; sprites_update() makes the changes to sprites show.
_sprites_update:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 15, __bs_end

; sprites_reset() forgets every sprite.
_sprites_reset:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 17, __bs_end

; sprites_bmp_reset() forgets every sprite and bitmap.
_sprites_bmp_reset:
    ld hl, @command
    jp __bs_send
@command:
    db 23, 27, 16, __bs_end
