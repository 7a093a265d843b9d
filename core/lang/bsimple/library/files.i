; Files on the SD card. It needs startup.i or moslet.i, and stdlib.i.

; fopen(path, mode) gives a handle, or 0. The modes are those of fopen_mode.
_fopen:
    ld hl, 6
    add hl, sp
    ld hl, (hl)
    push hl
    call _fopen_mode
    pop de
    ld c, l
    add hl, hl
    ld hl, 0
    ret c
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld a, __mos_fopen
    jp __bs_mos_call

; fopen_mode(mode) gives MOS's bits for one of C's modes, or -1.
_fopen_mode:
    ld iy, 3
    add iy, sp
    ld de, @modes
@next_mode:
    ld a, (de)
    or a
    ld hl, -1
    ret z
    ld c, a
    inc de
    ld hl, (iy+0)
    push de
    call __bs_match_prefix
    pop de
    jr nz, @skip
    cp (hl)
    ld a, c
    jp z, __bs_result_from_a
@skip:
    ld a, (de)
    inc de
    or a
    jr nz, @skip
    jr @next_mode
@modes:
    db $01, "r", 0, $03, "r+", 0
    db $0A, "w", 0, $0B, "w+", 0
    db $32, "a", 0, $33, "a+", 0
    db $06, "wx", 0, $07, "w+x", 0
    db 0

; mos_fopen(path, bits)
_mos_fopen:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld c, (iy+3)
    ld a, __mos_fopen
    jp __bs_mos_call

; fexists(path) gives 1 or 0.
_fexists:
    ld hl, 3
    add hl, sp
    ld hl, (hl)
    ld c, 1
    ld a, __mos_fopen
    call __bs_mos_call
    or a
    ret z
    ld c, a
    ld a, __mos_fclose
    rst.lil $08
    ld hl, 1
    ret

; fclose(file) closes every file if it is given 0.
_fclose:
_mos_fclose:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld a, __mos_fclose
    jp __bs_mos_call

; fgetc(file)
_fgetc:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld a, __mos_fgetc
    jp __bs_mos_call

; fputc(file, character)
_fputc:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld b, (iy+3)
    ld a, __mos_fputc
    jp __bs_mos_call

; feof(file) gives 1 as soon as the last byte has been read, and 0 before.
_feof:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld a, __mos_feof
    jp __bs_mos_call

; flseek(file, offset)
_flseek:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld hl, (iy+3)
    ld e, 0
    ld a, __mos_flseek
    jp __bs_mos_call

; flseek_ext(file, low_24_bits, high_8_bits)
_flseek_ext:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld hl, (iy+3)
    ld e, (iy+6)
    ld a, __mos_flseek
    jp __bs_mos_call

; fread(file, address, count) gives the number of bytes that were moved.
_fread:
    ld a, __mos_fread
    jp __bs_move_block

; fwrite(file, address, count) gives the number of bytes that were moved.
_fwrite:
    ld a, __mos_fwrite
    jp __bs_move_block

__bs_move_block:
    ld iy, 3
    add iy, sp
    ld c, (iy+0)
    ld hl, (iy+3)
    ld de, (iy+6)
    rst.lil $08
    ex de, hl
    ret

; fputs(file, text)
_fputs:
    call __bs_choose_file
    ld (__bs_sink), hl
    ld hl, (iy+0)
    jp __bs_emit_text

; fprintf(file, format, ...)
_fprintf:
    call __bs_choose_file
    jp __bs_format

; fprintn(file, number, base)
_fprintn:
    call __bs_choose_file
    jp __bs_format_in_base

; fprintx(file, number)
_fprintx:
    call __bs_choose_file
    jp __bs_format_hexadecimal

; Gives in HL a sink for the file of its caller's first argument, and points IY at the second.
__bs_choose_file:
    ld iy, 9
    add iy, sp
    ld a, (iy-3)
    ld (@file), a
    ld hl, @sink
    ret
@sink:
    ld b, a
    ld a, (@file)
    ld c, a
    ld a, __mos_fputc
    rst.lil $08
    ret
@file:
    db 0

; delete(path). This and the four that follow give MOS's status, which is 0 for success.
_delete:
    ld a, __mos_del
    jp __bs_mos_call_with_paths

; mkdir(path)
_mkdir:
    ld a, __mos_mkdir
    jp __bs_mos_call_with_paths

; cwd(path) changes the current folder.
_cwd:
    ld a, __mos_cd
    jp __bs_mos_call_with_paths

; frename(old_path, new_path)
_frename:
    ld a, __mos_ren
    jp __bs_mos_call_with_paths

; fcopy(from_path, to_path)
_fcopy:
    ld a, __mos_copy
    jp __bs_mos_call_with_paths
