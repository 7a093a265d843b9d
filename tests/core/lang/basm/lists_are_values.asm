first = [3, 1, 2]
second = first
second = list_set(second, 0, 9)
second = list_push(second, [4, [5]])
    db first, second                        ; => bytes 03 01 02 09 01 02 04 05
    db second[3][1][0], list_len(second)    ; => bytes 05 04
first = list_push(first, first)
    db first                                ; => bytes 03 01 02 03 01 02
