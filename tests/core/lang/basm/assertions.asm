size = 300
    assert size > 0, "not shown"
    assert size < 256, "too big by ", size - 255    ; => error too big by 45 (300 < 256 is false)
    assert false                                    ; => error assertion failed
    warning "look: ", {hex}size                     ; => warning look: 0x12c
    fail "no further"                               ; => error no further
