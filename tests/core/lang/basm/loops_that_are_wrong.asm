    repeat 2, n
        db n        ; => error a parameter or counter is written {n}
twice:              ; => error a label that starts with @
    rend
    db {n}          ; => error there is no parameter or counter 'n' here
    for n, 0, 1, 0  ; => error would never end
    endfor
