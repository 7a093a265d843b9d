; Click the screen or the terminal, and type. Each word gets its own colour.

KM_WAIT_CHAR equ #BB06          ; waits for a key; gives its character in A
TXT_OUTPUT   equ #BB5A          ; prints the character in A
TXT_SET_PEN  equ #BB90          ; prints in pen A from now on

ENTER  equ 13
DELETE equ 127

; A macro stands for its lines wherever its name is used.
; {codes} is replaced by what the call gives; ITERATE goes through a list.
macro send codes
    iterate code in {codes}
        ld a, {code}
        call TXT_OUTPUT
    iend
endm

        org #4000

        ld hl, prompt
greet:  ld a, (hl)
        call TXT_OUTPUT
        inc hl
        or a
        jr nz, greet

next_key:
        call KM_WAIT_CHAR
        cp ENTER
        jr z, .new_line
        cp DELETE
        jr z, .rub_out
        cp ' '
        jr c, next_key          ; ignore the other control codes
        call TXT_OUTPUT
        call z, next_colour     ; the flags still say whether it was a space
        jr next_key

.new_line:                      ; a label with a dot belongs to the one above
        send [13, 10]
        jr next_key

.rub_out:
        send [8, 16]            ; step back, then clear that place
        jr next_key

; Mode 1 has pens 1 to 3, besides the paper.
next_colour:
        ld hl, pen
        ld a, (hl)
        dec a
        jr nz, .chosen
        ld a, 3
.chosen:
        ld (hl), a
        jp TXT_SET_PEN

pen:    db 1
prompt: db "Type something:", 13, 10, 0

; For `byteyard test`:
; => type Hello\n => contains Hello
