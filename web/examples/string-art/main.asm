; Put pins round a circle, and run a thread from each pin n to pin n * TIMES.
; A curve appears that no thread follows. Try TIMES = 2, 4, 34 or 51.

PINS   = 100
TIMES  = 3
RADIUS = 196

SCR_SET_MODE      equ #BC0E     ; A = mode
SCR_SET_INK       equ #BC32     ; A = pen, B and C = colour, 0 to 26
SCR_SET_BORDER    equ #BC38     ; B and C = colour
GRA_SET_ORIGIN    equ #BBC9     ; DE, HL = x, y on a screen of 640 by 400
GRA_SET_PEN       equ #BBDE     ; A = pen
GRA_MOVE_ABSOLUTE equ #BBC0     ; DE, HL = x, y
GRA_LINE_ABSOLUTE equ #BBF6     ; DE, HL = x, y

; The Z80 has no sines and no fractions, but the assembler has both.
; This function runs while the program is built. Angles are in degrees.
function pin, number
    angle = {number} * 360 / PINS
    return [RADIUS * sin(angle), -RADIUS * cos(angle)]
endfunction

; Loads DE and HL from the four bytes at IX + offset.
macro fetch_point offset
        ld e, (ix + {offset})
        ld d, (ix + {offset} + 1)
        ld l, (ix + {offset} + 2)
        ld h, (ix + {offset} + 3)
endm

        org #4000

        ld a, 1
        call SCR_SET_MODE
        ld bc, 0
        call SCR_SET_BORDER

colours = [0, 17, 20, 25]       ; black, pink, cyan, pale yellow
repeat 4, pen, 0
        ld a, {pen}
        ld bc, colours[{pen}] * #0101
        call SCR_SET_INK
rend

        ld de, 320
        ld hl, 200
        call GRA_SET_ORIGIN

        ld ix, threads
next_thread:
        ld a, (ix + 0)          ; its pen, or 0 after the last
        or a
        ret z
        call GRA_SET_PEN
        fetch_point 1
        call GRA_MOVE_ABSOLUTE
        fetch_point 5
        call GRA_LINE_ABSOLUTE
        ld de, 9
        add ix, de
        jr next_thread

; Nine bytes a thread. DW writes each item of a list, rounded.
threads:
repeat PINS, n, 0
        db 1 + floor({n} * 3 / PINS)
        dw pin({n}), pin({n} * TIMES)
rend
        db 0

; For `byteyard test`:
; => picture d9318834
