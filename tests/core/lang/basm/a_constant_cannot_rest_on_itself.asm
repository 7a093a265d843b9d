size equ size + 1   ; => error 'size' has no value
