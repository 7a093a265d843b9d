items = [
    20,     ; a list may run over several lines
    30, 10,
]
    db list_sort(items), list_argsort(items)            ; => bytes 0a 14 1e 02 00 01
    db list_reverse(items), list_sublist(items, 1, 2)   ; => bytes 0a 1e 14 1e
    db list_extend([1], list_new(2, 7)), items - items  ; => bytes 01 07 07 00 00 00
    db min(items), max(4, 6, 5), items == [20, 30, 10]  ; => bytes 0a 06 01
