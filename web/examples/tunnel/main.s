; The eZ80 cannot see the screen. It sends commands to the VDP, which draws.

        jp start
        align 64
        db "MOS", 0, 1

RINGS:   equ 25
SPACING: equ 8

        macro send first, last
        ld hl, first
        ld bc, last - first
        rst.lil $18
        endmacro

start:  send setup, setup_end

frame:  ld a, (time)
        inc a
        ld (time), a
        ld d, a
        and SPACING - 1         ; The rings grow by a pixel a frame...
        add a, RINGS * SPACING
        ld (radius), a
        ld a, d                 ; ...and pass their colours on after each full step.
        rrca
        rrca
        rrca
        cpl
        ld d, a
        ld e, RINGS + 1

@ring:  ld a, d
        and 31
        add a, 32
        ld (colour), a
        push de                 ; MOS does not keep E.
        send ring, ring_end
        pop de
        ld a, (radius)
        sub SPACING
        ld (radius), a
        dec d
        dec e
        jr nz, @ring

        send swap, swap_end
        jr frame

time:   db 0

setup:  db 22, 128 + 8          ; 320 by 240 in 64 colours, with two buffers.
        db 23, 0, $C0, 0        ; Count in pixels.
        db 23, 1, 0             ; Hide the cursor.
setup_end:

ring:   db 18, 0                ; Choose a colour,
colour: db 0
        db 25, 4                ; move to the middle,
        dw 160, 120
        db 25, $99              ; and fill a circle.
radius: dw 0, 0
ring_end:

swap:   db 23, 0, $C3           ; Waits for the next frame too.
swap_end:

; For `byteyard test`:
; => frames 40 => picture 0b49b21b
