    db 100 * sin(30), 100 * cos(180), asin(1), acos(0.5)    ; => bytes 32 9c 5a 3c
    db floor(2.9), ceil(2.1), int(2.5), frac(2.25) * 4      ; => bytes 02 03 03 01
    db abs(-3), sqrt(49), pow(2, 7), pow(4, 0.5), hypot(6, 8) ; => bytes 03 07 80 02 0a
    db clamp(12, 0, 9), HIGH($1234), lo($1234), log10(1000) ; => bytes 09 12 34 03
