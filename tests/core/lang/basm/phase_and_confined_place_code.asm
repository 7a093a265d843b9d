    org #40FD
    phase #8000
here: db high(here)             ; => bytes 80
    dephase
    confined                    ; => bytes 00 00
table: db low(table), 1, 2      ; => bytes 00 01 02
    endconfined
