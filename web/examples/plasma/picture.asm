; The whole picture is data at #C000, where the screen is. No Z80 code draws it:
; these loops run in the assembler, on a grid of 160 by 100.

TITLE = [
    "###  #   # ##### #### #   #  ##  ###  ### ",
    "#  # #   #   #   #    #   # #  # #  # #  #",
    "###   # #    #   ###   # #  #### ###  #  #",
    "#  #   #     #   #      #   #  # #  # #  #",
    "###    #     #   ####   #   #  # #  # ### ",
]
ZOOM = 3

; One row of the title card: pen 15 for the letters, pen 0 round them.
function title_row, y
    row = list_new(160, 0)
    line = floor({y} / ZOOM)
    if line >= 0 && line < list_len(TITLE)
        width = string_len(TITLE[line]) * ZOOM
        repeat width, x, 0
            if TITLE[line][floor({x} / ZOOM)] != ' '
                row = list_set(row, 80 - width / 2 + {x}, 15)
            endif
        rend
    endif
    return row
endfunction

; What depends on the column alone is worked out once.
bend = []
repeat 160, x, 0
    bend = list_push(bend, SWIRL * sin({x} * 4))
rend

repeat 100, y, 0
    ; Rings round the centre, pushed about by two waves.
    sway = SWIRL * cos({y} * 6) - 80
    row = []
    repeat 160, x, 0
        distance = hypot({x} + sway, {y} - 50 + bend[{x}])
        row = list_push(row, 1 + int(distance * WAVES / 20) % 14)
    rend
    if abs({y} - 50) <= 10
        row = title_row({y} - 43)
    endif

    ; A byte holds two pixels.
    bytes = []
    repeat 80, x, 0, 2
        bytes = list_push(bytes, pens_to_mode0_byte(row[{x}], row[{x} + 1]))
    rend

    ; Each row of the grid is two scanlines. In memory, scanlines come in
    ; groups of eight that lie #800 apart.
    repeat 2, line, {y} * 2
        org #C000 + floor({line} / 8) * 80 + {line} % 8 * #800
        db bytes
    rend
rend
