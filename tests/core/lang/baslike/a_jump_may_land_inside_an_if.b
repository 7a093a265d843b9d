JMP INSIDE
IFE 1
    DEF INSIDE PRN landed   (=> prints OUT: landed)
ELS
    PRN no
ENF
