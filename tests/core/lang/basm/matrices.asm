grid = matrix_new(2, 3, 0)
grid = matrix_set(grid, 1, 2, 9)
    db grid, matrix_width(grid), matrix_height(grid)    ; => bytes 00 00 00 00 00 09 03 02
grid = matrix_set_col(matrix_set_row(grid, 0, [1, 2, 3]), 1, [7, 8])
    db matrix_row(grid, 0), matrix_col(grid, 1)         ; => bytes 01 07 03 07 08
    db matrix_get(grid, 1, 2), grid[0][2]               ; => bytes 09 03
    db grid == matrix_new([[1, 7, 3], [0, 8, 9]])       ; => bytes 01
