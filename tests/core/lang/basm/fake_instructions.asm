    ld de, hl           ; => bytes 5d 54 => warning fake
    ld bc, (ix + 2)     ; => bytes dd 4e 02 dd 46 03 => warning fake
    ld hl, ix           ; => bytes dd e5 e1 => warning fake
    srl hl              ; => bytes cb 3c cb 1d => warning fake
    sub hl, de          ; => bytes b7 ed 52 => warning fake
    jq $ : jq nz, 1000  ; => bytes 18 fe c2 e8 03
