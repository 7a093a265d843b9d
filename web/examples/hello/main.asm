; The smallest useful program: print some text and return.
; Everything after a semicolon is a comment.

; The CPC's firmware has routines at fixed addresses. This one prints the
; character in register A, and changes no register.
TXT_OUTPUT equ #BB5A

        org #4000               ; where in memory the program goes

        ld hl, message          ; HL points at the next letter
print_next:
        ld a, (hl)              ; fetch it
        or a                    ; is it the zero at the end?
        ret z                   ; then return, which ends the program
        call TXT_OUTPUT
        inc hl
        jr print_next

; Codes below 32 are commands: 13, 10 starts a new line, and 15 chooses a pen.
message:
        db "Hello from the Amstrad CPC!", 13, 10, 13, 10
        db 15, 2, "Change this text and watch it run.", 13, 10
        db 0

; For `byteyard test`:
; => contains Hello from the Amstrad CPC!
