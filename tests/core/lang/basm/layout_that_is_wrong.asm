    ds -1           ; => error cannot reserve -1 bytes
    org $10000      ; => error an address is 0 to #FFFF
    org             ; => error ORG takes 1 or 2 arguments, not 0
    align 0         ; => error cannot align to 0
    org $ffff
    dw 0            ; => error runs past #FFFF
    nop
