    db "ab" - 1         ; => error '-' does not work on a string and an integer
    db ~0.5             ; => error '~' does not work on a float
    db [1, 2] + [3]     ; => error needs lists of one length, not 2 and 1
    db 1 / 0            ; => error division by zero
    db 1 % 0            ; => error division by zero
    db sqrt(-1)         ; => error not a number
    ld a, "ab"          ; => error expected a number, not a string
