; Snake. It plays by itself until you click the screen and press a cursor key.

FRAMES_PER_MOVE = 5             ; lower is faster
GROWTH          = 4             ; places gained for each apple

        include "firmware.asm"

; A place is a row in L and a column in H, as the firmware's cursor takes it.
; The field keeps one byte for each place, at FIELD + row * 256 + column.
FIELD  equ #6000
TOP    equ 2
BOTTOM equ 25
RIGHT  equ 40

EMPTY  equ 0
APPLE  equ 1
BODY   equ 2
WALL   equ 3

; The snake is a ring of 256 places, with the columns in one page and the rows
; in the next, so that a one-byte index wraps round by itself.
RING   equ #5000

        org #4000
        call set_up_screen

new_game:
        call draw_field
        xor a : ld (score), a : ld (head), a : ld (tail), a
        ld a, GROWTH : ld (growing), a
        ld hl, #0100 : ld (heading), hl
        ld hl, 10 * 256 + 13
        call push_head
        call place_apple

next_move:
        ld b, FRAMES_PER_MOVE
.wait:  call wait_for_frame
        djnz .wait

        call steer
        ld de, (heading)
        call look_ahead
        cp BODY
        jr nc, crash            ; or a wall
        push af
        call push_head
        pop af
        cp APPLE
        call z, eat
        call pull_tail
        jr next_move

crash:  ld hl, ouch : call print
        ld b, 100
.wait:  call wait_for_frame
        djnz .wait
        jr new_game

eat:    ld hl, growing
        ld a, (hl) : add a, GROWTH : ld (hl), a
        ld hl, score
        ld a, (hl) : add a, 1 : daa : ld (hl), a
        call show_score
        jp place_apple

; ---- The snake

; In: DE = a step in columns and rows. Out: HL = the place there, A = what it holds.
look_ahead:
        ld a, (head)
        call ring_place
        ld a, h : add a, d : ld h, a
        ld a, l : add a, e : ld l, a
        jp field_get

; In: A = an index into the ring. Out: HL = the place kept there.
ring_place:
        ld l, a
        ld h, high(RING)
        ld a, (hl)
        inc h
        ld l, (hl)
        ld h, a
        ret

; In: HL = the head's new place.
push_head:
        ld a, (head) : inc a : ld (head), a
        ld e, a
        ld d, high(RING)
        ld a, h : ld (de), a
        inc d
        ld a, l : ld (de), a
        ld a, BODY
        jp put

pull_tail:
        ld hl, growing
        ld a, (hl)
        or a
        jr z, .shorten
        dec (hl)
        ld a, (tail) : ld b, a
        ld a, (head) : sub b
        cp 250                  ; the ring holds no more
        ret c
.shorten:
        ld hl, tail
        inc (hl)
        ld a, (hl)
        call ring_place
        ld a, EMPTY
        jp put

place_apple:
        ld b, RIGHT : call random : ld h, a
        ld b, BOTTOM - TOP : call random : add a, TOP : ld l, a
        call field_get
        or a
        jr nz, place_apple
        ld (apple), hl
        ld a, APPLE
        jp put

; Out: A = a number from 1 to B. Keeps HL.
random: push hl
        ld hl, (seed)
        ld d, h : ld e, l
        add hl, hl : add hl, hl : add hl, de    ; times 5,
        ld de, 13849 : add hl, de               ; plus an odd number
        ld (seed), hl
        ld a, h
.reduce:
        sub b
        jr nc, .reduce
        add a, b
        inc a
        pop hl
        ret

        include "steering.asm"
        include "screen.asm"

head:    db 0
tail:    db 0
growing: db 0
heading: dw 0
apple:   dw 0
score:   db 0                   ; two decimal digits, one in each half of the byte
seed:    dw 1984

; For `byteyard test`:
; => frames 400 => holds [score] == 4 => picture 0bf93f17
