; The screen is empty. All that changes is the border's colour, once a line.

LINES = 240
SWING = 108     ; how far a bar moves from the middle
SPREAD = 14     ; how far each bar lags behind the one before

; From the edge of each bar to its middle, as the hardware numbers colours.
BARS = [[#44, #55, #57, #53, #4B],
        [#56, #52, #59, #43, #4B],
        [#58, #4D, #4F, #47, #4B],
        [#5C, #4C, #4E, #4A, #4B]]
BLACK = #54

        org #4000
        di
        ld bc, #BC01 : out (c), c       ; show no columns, so all is border
        ld bc, #BD00 : out (c), c
        ld bc, #7F10 : out (c), c       ; colours now go to the border

frame:  ld b, #F5
.sync:  in a, (c) : rra : jr nc, .sync

        ; What follows takes the same time at every frame, and ends near the top.
        ld hl, colours
        ld a, BLACK
        ld b, LINES / 4
.clear: repeat 4
            ld (hl), a : inc l
        rend
        djnz .clear

        ld hl, time
        inc (hl)
        ld e, (hl)
        ld d, high(sine)
    iterate bar in BARS
        ld a, (de)
        ld l, a
        ld h, high(colours)
        iterate colour in list_extend({bar}, list_reverse({bar}))
            ld (hl), {colour} : inc l
            ld (hl), {colour} : inc l
        iend
        ld a, e : add SPREAD : ld e, a
    iend

        ld bc, 189                      ; wait for the beam to reach the picture
.wait:  dec bc : ld a, b : or c : jr nz, .wait
        ds 5

        ld hl, colours
        ld b, #7F
        ld e, LINES
.line:  ticker start work
        ld a, (hl) : out (c), a
        inc l
        dec e
        ticker stop
        waitnops 64 - work - duration(jp nz, 0) ; a line is 64 microseconds
        jp nz, .line

        ld a, BLACK : out (c), a
        jp frame

time:   db 0

        align 256
sine:   repeat 256, step, 0
            db SWING + SWING * sin({step} * 360 / 256)
        rend
colours:

; For `byteyard test`:
; => frames 30 => picture c673e6ec
