PRN before      (=> prints OUT: before)
DIV MDX         (=> error division by zero)
PRN after
