    EX AF, AF' : exa : Ex hl, DE        ; => bytes 08 08 eb
    and a, b : AND B : adc 1            ; => bytes a0 a0 ce 01
    rst 3 : rst $18 : im 2              ; => bytes df df ed 5e
    push af, ix : nop 2                 ; => bytes f5 dd e5 00 00
