    org #170
    locomotive start
10 CALL {start}
    endlocomotive               ; => bytes 0a 00 0a 00 83 20 1c 7c 01 00 00 00
start: ret                      ; => bytes c9
