; Calling MOS and the VDP. The numbers are those of the functions of RST 08h.

__mos_getkey: equ $00
__mos_load: equ $01
__mos_save: equ $02
__mos_cd: equ $03
__mos_dir: equ $04
__mos_del: equ $05
__mos_ren: equ $06
__mos_mkdir: equ $07
__mos_sysvars: equ $08
__mos_editline: equ $09
__mos_fopen: equ $0A
__mos_fclose: equ $0B
__mos_fgetc: equ $0C
__mos_fputc: equ $0D
__mos_feof: equ $0E
__mos_getError: equ $0F
__mos_oscli: equ $10
__mos_copy: equ $11
__mos_getrtc: equ $12
__mos_setrtc: equ $13
__mos_setintvector: equ $14
__mos_uopen: equ $15
__mos_uclose: equ $16
__mos_ugetc: equ $17
__mos_uputc: equ $18
__mos_getfil: equ $19
__mos_fread: equ $1A
__mos_fwrite: equ $1B
__mos_flseek: equ $1C
__mos_setkbvector: equ $1D
__mos_getkbmap: equ $1E
__mos_i2c_open: equ $1F
__mos_i2c_close: equ $20
__mos_i2c_write: equ $21
__mos_i2c_read: equ $22

; Calls MOS function A, and gives the A that it returns as a word.
__bs_mos_call:
    rst.lil $08
__bs_result_from_a:
    or a
    sbc hl, hl
    ld l, a
    ret

; Calls MOS function A with the caller's first argument in HL and its second in DE.
__bs_mos_call_with_paths:
    ld iy, 3
    add iy, sp
    ld hl, (iy+0)
    ld de, (iy+3)
    jp __bs_mos_call

__bs_end: equ $F0
__bs_byte: equ $F1
__bs_word: equ $F2

; Sends the VDU command at HL, up to __bs_end. Each __bs_byte or __bs_word in it stands for the
; next of the caller's arguments, or with __bs_send_from for the next of the words at IY.
__bs_send:
    ld iy, 3
    add iy, sp
__bs_send_from:
    ld a, (hl)
    inc hl
    cp __bs_end
    ret z
    cp __bs_word
    jr z, @word
    cp __bs_byte
    jr nz, @send
    ld a, (iy+0)
    jr @taken
@word:
    ld a, (iy+0)
    rst.lil $10
    ld a, (iy+1)
@taken:
    lea iy, iy+3
@send:
    rst.lil $10
    jr __bs_send_from

__bs_true_if_zero:
    ld hl, 0
    ret nz
    dec hl
    ret
