    db 0.49, 0.5, -0.5, -0.51, 9 / 2    ; => bytes 00 01 00 ff 05
    db 9 / 2 * 2, 2.5e1, 250.0e-1       ; => bytes 09 19 19
    db 2.6 & 7, 1 << 1.5, 7.5 % 2 * 2   ; => bytes 03 04 03
    db 3 == 3.0, 3 == 3.2, 3 < 3.2      ; => bytes 01 00 01 => warning the float is rounded
