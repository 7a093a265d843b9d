; Chooses the heading: by the keys once one has been pressed, by itself until then.

; Steps in columns (high byte) and rows (low byte): up, down, left, right.
steps:     dw #00FF, #0001, #FF00, #0100
is_played: db false

steer:  call KM_READ_CHAR
        jr c, turn_by_key
        ld a, (is_played)
        or a
        ret nz

; Of the steps that are safe, take the one that ends nearest to the apple.
autopilot:
        ld ix, steps
        ld bc, 4 * 256 + 255    ; B = steps left to try, C = the best distance yet
.try:   ld e, (ix + 0)
        ld d, (ix + 1)
        call look_ahead
        cp BODY
        jr nc, .next
        ld a, (apple) : sub l : call absolute : ld l, a
        ld a, (apple + 1) : sub h : call absolute
        add a, l
        cp c
        jr nc, .next
        ld c, a
        ld (heading), de
.next:  inc ix
        inc ix
        djnz .try
        ret

absolute:
        ret p
        neg
        ret

turn_by_key:
        sub KEY_UP
        cp 4
        ret nc                  ; not a cursor key
        add a, a
        ld e, a
        ld d, 0
        ld hl, steps
        add hl, de
        ld e, (hl) : inc hl : ld d, (hl)
        ld a, true : ld (is_played), a

        ; Two steps that cancel out would turn the snake back on itself.
        ld hl, (heading)
        ld a, h : add a, d : ld h, a
        ld a, l : add a, e : or h
        ret z
        ld (heading), de
        ret
