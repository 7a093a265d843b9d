; Type your name, on the screen or in the terminal, and press Enter.

        jp start
        align 64
        db "MOS", 0, 1          ; The header: MOS will run this in 24-bit mode.

EDIT_LINE: equ $09
NAME_SIZE: equ 40

start:  ld hl, question
        call print

        ld hl, name
        ld bc, NAME_SIZE
        ld e, 1                 ; Start with an empty line.
        ld a, EDIT_LINE
        rst.lil $08

        ld hl, greeting
        call print
        ld hl, name
        call print
        ld hl, ending
        call print
        ld hl, 0                ; Tells MOS that all went well.
        ret

; Prints from HL up to a zero byte.
print:  ld bc, 0
        xor a
        rst.lil $18
        ret

question: asciz "What is your name? "
greeting: asciz "\r\nWelcome to the Agon, "
ending:   asciz "!\r\n"
name:     ds NAME_SIZE

; For `byteyard test`:
; => type Ada\n => contains Welcome to the Agon, Ada!
