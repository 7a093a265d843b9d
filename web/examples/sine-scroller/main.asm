; Moving the start of the screen scrolls all of it at once.
; The program draws only the column that comes in on the right.

function wave, length, height, turns
    values = []
    repeat {length}, step, 0
        values = list_push(values, {height} * sin({step} * {turns} * 360 / {length}))
    rend
    return values
endfunction

; Lists add item by item: a slow wave, a quick one, and the middle of the screen.
STEPS = 128
HEIGHTS = wave(STEPS, 110, 3) + wave(STEPS, 30, 7) + list_new(STEPS, 210)

TXT_OUTPUT      equ #BB5A
TXT_SET_GRAPHIC equ #BB63
GRA_MOVE        equ #BBC0
GRA_SET_PEN     equ #BBDE
SCR_SET_OFFSET  equ #BC05
SCR_CHAR_POS    equ #BC1A
SCR_FLOOD_BOX   equ #BC47
MC_WAIT_FLYBACK equ #BD19

        org #4000
        ld a, 1
        call TXT_SET_GRAPHIC    ; letters go where the graphics cursor is

again:  ld ix, message
letter: ld b, 3
.pause: halt : halt
        call MC_WAIT_FLYBACK
        djnz .pause

        ld hl, (offset)         ; two bytes are one letter
        inc hl : inc hl
        ld (offset), hl
        call SCR_SET_OFFSET

        ld hl, 39 * 256         ; what left on the left is now in column 39
        call SCR_CHAR_POS
        ld de, 2 * 256 + 200
        ld c, 0
        call SCR_FLOOD_BOX

        ld a, (offset)          ; it counts in twos, as the table does
        ld l, a
        ld h, high(heights)
        ld a, (hl) : inc l : ld h, (hl) : ld l, a
        ld de, 39 * 16
        call GRA_MOVE
        ld a, (ix)
        inc ix
        or a
        jr z, again
        cp ' '
        jr c, .pen
        call TXT_OUTPUT
        jr letter
.pen:   call GRA_SET_PEN
        jr letter

offset: dw 0
message:
        db 1, "Greetings from the yard...", 2, "this wave was worked out"
        db 3, "while the program was built...", 0

        align 256
heights: dw HEIGHTS

; For `byteyard test`:
; => frames 260 => picture 6a39838c
