    db [1, 2][2]                    ; => error there is no index 2: they run from 0 to 1
    db list_get([], 0)              ; => error it is empty
    db list_sublist([1], 1, 0)      ; => error no part of a list of 1
    db list_len(5)                  ; => error expected a list, not an integer
    db list_len()                   ; => error 'list_len' takes 1 argument, not 0
    db list_new(2000000, 0)         ; => error holds at most 1048576 items
    db [1, 2                        ; => error this '[' has no closing ']'
    nop
