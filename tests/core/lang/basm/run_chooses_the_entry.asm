    org $4000
letter: db 'Z'
    run $
    ld a, (letter)
    jp $BB5A    ; => prints Z
