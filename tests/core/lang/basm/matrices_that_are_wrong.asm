    db matrix_new([[1, 2], [3]])                        ; => error rows of one length
    db matrix_get(matrix_new(1, 2, 0), 1, 0)            ; => error there is no row 1
    db matrix_set_row(matrix_new(1, 2, 0), 0, [1])      ; => error has 2 items, not 1
