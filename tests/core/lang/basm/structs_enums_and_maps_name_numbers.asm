struct point
x   db 1
y   dw 2
endstruct
    db point, point.x, point.y  ; => bytes 03 00 01
    point 7, #0809              ; => bytes 07 09 08
    point (void)                ; => bytes 01 02 00

enum colour, 4, 2
    red
    green
endenum
    db colour_red, colour_green ; => bytes 04 06

    map #20
first  # 3
second # 1
    db first, second            ; => bytes 20 23

counter = 8
one next counter
two next counter, 4
    db one, two, counter        ; => bytes 08 09 0d
