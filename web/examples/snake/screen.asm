; The field, and how it looks. Tiles go straight into screen memory.

; Turns a picture of 8 by 8 into mode 1 bytes. A digit is a pen, and a dot is the paper.
macro tile picture
    iterate row in {picture}
        repeat 8, x, 0
            pen{x} = {row}[{x}] == '.' ? 0 : {row}[{x}] - '0'
        rend
        db pens_to_mode1_byte(pen0, pen1, pen2, pen3)
        db pens_to_mode1_byte(pen4, pen5, pen6, pen7)
    iend
endm

; In the order of EMPTY, APPLE, BODY and WALL.
tiles:  ds 16
        tile ["....11..",
              "...1....",
              ".22.22..",
              "2322222.",
              "2322222.",
              "2222222.",
              ".22222..",
              "..2.2..."]
        tile [".11111..",
              "1331111.",
              "1311111.",
              "1111111.",
              "1111111.",
              "1111111.",
              ".11111..",
              "........"]
        tile ["3333333.",
              "3333333.",
              "3333333.",
              "........",
              "333.3333",
              "333.3333",
              "333.3333",
              "........"]

set_up_screen:
        ld a, 1 : call SCR_SET_MODE
        ld bc, 0 : call SCR_SET_BORDER
    colours = [0, 18, 6, 25]    ; black, green, red, pale yellow
    repeat 4, pen, 0
        ld a, {pen}
        ld bc, colours[{pen}] * #0101
        call SCR_SET_INK
    rend
        ret

; A wall round the edge, and nothing inside.
draw_field:
        ld l, TOP
.row:   ld h, 1
.place: ld c, WALL
        ld a, l : cp TOP : jr z, .put
        cp BOTTOM : jr z, .put
        ld a, h : cp 1 : jr z, .put
        cp RIGHT : jr z, .put
        ld c, EMPTY
.put:   ld a, c
        push hl
        call put
        pop hl
        inc h
        ld a, h : cp RIGHT + 1 : jr nz, .place
        inc l
        ld a, l : cp BOTTOM + 1 : jr nz, .row
        ld hl, title
        jp print

; In: HL = a place. Out: A = what it holds. Keeps the other registers.
field_get:
        push hl
        call field_address
        ld a, (hl)
        pop hl
        ret

field_address:
        ld a, l
        add a, high(FIELD)
        ld l, h
        ld h, a
        ret

; Puts tile A at place HL, in the field and on the screen.
put:    push hl
        ld c, a
        call field_address
        ld (hl), c
        ld a, c
        add a, a : add a, a : add a, a : add a, a
        ld e, a
        ld d, 0
        ld hl, tiles
        add hl, de
        ex (sp), hl
        dec h
        dec l
        call SCR_CHAR_POSITION
        pop de
        ex de, hl
    repeat 8
        ldi
        ld a, (hl) : ld (de), a
        inc hl
        dec de
        ld a, d : add a, 8 : ld d, a            ; the next scanline is #800 further on
    rend
        ret

show_score:
        ld hl, score_place : call print
        ld a, (score)
        rrca : rrca : rrca : rrca
        call .digit
        ld a, (score)
.digit: and 15
        add a, '0'
        jp TXT_OUTPUT

; Prints from HL up to a zero.
print:  ld a, (hl)
        or a
        ret z
        call TXT_OUTPUT
        inc hl
        jr print

; The flyback lasts several scanlines, so first let two interrupts go by.
wait_for_frame:
        halt
        halt
        jp MC_WAIT_FLYBACK

; Code 31 moves the cursor to a column and row, and code 15 chooses a pen.
title:       db 31, 1, 1, 15, 1, "SNAKE   ", 15, 3, "cursor keys steer      APPLES 00", 0
score_place: db 31, 39, 1, 0
ouch:        db 31, 18, 13, 15, 2, " OUCH ", 0
