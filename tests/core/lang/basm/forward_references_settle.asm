    ds padding          ; => bytes 00 00
    db finish, table[1] ; => bytes 04 06
finish:
padding equ half * 2
half equ 1
table = [5, 6]
    assert memory(later) == 8
later: db 8             ; => bytes 08
