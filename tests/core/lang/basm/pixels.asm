    db pens_to_mode0_byte(1, 0), pens_to_mode0_byte(0, 14)  ; => bytes 80 15
    db pens_to_mode1_byte(1, 2, 3, 0)                       ; => bytes a6
    db pens_to_mode2_byte(1, 0, 0, 0, 0, 0, 1, 1)           ; => bytes 83
    db mode0_byte_to_pen_at($15, 1), mode1_byte_to_pen_at($a6, 1) ; => bytes 0e 02
