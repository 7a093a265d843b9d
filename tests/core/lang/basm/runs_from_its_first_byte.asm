    org $4000
    ld a, 'A' : call $BB5A  ; => prints AB
    inc a : jp $BB5A
    org $1000
    db "data, not code"
