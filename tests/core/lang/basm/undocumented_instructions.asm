    ld ixh, ixl : inc ly : add a, xh    ; => bytes dd 65 fd 2c dd 84
    sll b : sl1 (hl)                    ; => bytes cb 30 cb 36
    rlc (ix + 1), b                     ; => bytes dd cb 01 00
    set 7, (iy - 1), a                  ; => bytes fd cb ff ff
    in f, (c) : out (c), 0              ; => bytes ed 70 ed 71
