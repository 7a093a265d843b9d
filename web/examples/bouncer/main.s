; The VDP keeps the sprite and repairs what is behind it. We only say where it goes.

        jp start
        align 64
        db "MOS", 0, 1

SIZE:   equ 8

; An axis, as IX sees it.
PLACE:  equ 0
SPEED:  equ 3
LIMIT:  equ 6
PITCH:  equ 9

        macro send first, last
        ld hl, first
        ld bc, last - first
        rst.lil $18
        endmacro

start:  send setup, setup_end
@frame: ld ix, across
        call move
        ld ix, down
        call move
        ld hl, (across + PLACE)
        ld (place), hl          ; This writes three bytes, and the third is covered next.
        ld a, (down + PLACE)
        ld (place + 2), a
        send show, show_end
        jr @frame

; Moves along one axis, or turns round at its end.
move:   ld hl, (ix+PLACE)
        ld de, (ix+SPEED)
        add hl, de
        ld bc, (ix+LIMIT)
        or a
        sbc hl, bc              ; Below zero counts as very large, so this finds both walls.
        jr nc, @turn
        add hl, bc
        ld (ix+PLACE), hl
        ret
@turn:  sbc hl, hl
        sbc hl, de
        ld (ix+SPEED), hl
        ld a, (ix+PITCH)
        ld (pitch), a
        send note, note_end
        ret

across: dl 20, 3, 320 - SIZE, 184
down:   dl 20, 2, 240 - SIZE, 74

; A pixel is two bits each of opacity, blue, green and red.
__:     equ %00000000
RR:     equ %11000011
OO:     equ %11001011
WW:     equ %11111111

setup:  db 22, 8, 23, 1, 0, 23, 0, $C0, 0
        db 17, 128 + 4, 12, 31, 14, 14, "Byteyard Agon"
        db 23, 0, $A0, 1, 0, 2  ; Empty buffer 1, and store the pixels in it.
        db 23, 0, $A0, 1, 0, 0
        dw SIZE * SIZE
        db __, __, OO, OO, OO, OO, __, __
        db __, OO, WW, OO, OO, OO, RR, __
        db OO, WW, WW, OO, OO, OO, OO, RR
        db OO, OO, OO, OO, OO, OO, OO, RR
        db OO, OO, OO, OO, OO, OO, RR, RR
        db OO, OO, OO, OO, OO, RR, RR, RR
        db __, RR, OO, OO, RR, RR, RR, __
        db __, __, RR, RR, RR, RR, __, __
        db 23, 27, $20, 1, 0    ; Make a bitmap of it,
        db 23, 27, $21, SIZE, 0, SIZE, 0, 1
        db 23, 27, 4, 0, 23, 27, 5
        db 23, 27, $26, 1, 0    ; give that to sprite 0,
        db 23, 27, 11, 23, 27, 7, 1     ; and show it.
setup_end:

show:   db 23, 27, 13
place:  dw 0, 0
        db 23, 27, 15, 23, 0, $C3
show_end:

note:   db 23, 0, $85, 0, 0, 60 ; Channel 0, at about half volume.
pitch:  dw 256, 60              ; Hertz and milliseconds.
note_end:

; For `byteyard test`:
; => frames 200 => picture de0bc4e1
