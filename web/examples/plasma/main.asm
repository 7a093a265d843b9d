; Plasma on an Amstrad CPC. Change any number: it rebuilds as you type.
; Or pause, hold Alt and drag the 22: that very moment is redrawn.
; A game (try Examples, Bricks) keeps your place through each edit.

WAVES = 7       ; how close together the bands are
SWIRL = 22      ; how far the bands are bent
DELAY = 3       ; frames between one step and the next

; Colours as the hardware numbers them, for pens 1 to 14.
RAINBOW = [#44, #55, #57, #53, #59, #43, #4A, #4E, #4C, #45, #4D, #5D, #58, #44]

        include "picture.asm"   ; fills the screen while the program is built

GATE_ARRAY equ #7F00            ; the chip that holds the mode and the colours
PPI_B      equ #F500            ; bit 0 is set while the beam flies back

macro set_colour pen, colour
        ld bc, GATE_ARRAY + {pen}
        out (c), c
        ld c, {colour}
        out (c), c
endm

        org #4000
; Twice over, so that fourteen in a row can start anywhere in the first half.
colours: db RAINBOW, RAINBOW

wait_for_frame:
        ld bc, PPI_B
.shown: in a, (c) : rra : jr c, .shown
.ended: in a, (c) : rra : jr nc, .ended
        ret

        run $                   ; the program starts here
        di                      ; or the firmware would put its colours back
        ld bc, GATE_ARRAY + #8C ; mode 0: 160 by 200, in 16 pens
        out (c), c
        set_colour 0, #54       ; black, behind the title
        set_colour 15, #4B      ; white, for the letters
        set_colour 16, #54      ; the border

; No pixel ever changes. Each pen just takes the colour of the next.
turn:   ld hl, colours
        ld d, 14
.step:  push hl
        ld b, high(GATE_ARRAY)
    repeat 14, pen
        ld c, {pen} : out (c), c
        ld c, (hl)  : out (c), c
        inc hl
    rend
    repeat DELAY
        call wait_for_frame
    rend
        pop hl
        inc hl
        dec d
        jp nz, .step
        jp turn

; For `byteyard test`:
; => frames 50 => picture 19c35703
