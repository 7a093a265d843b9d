    db "a\qb"       ; => error unknown escape '\q'
    db “quoted”     ; => error curly quote
    db "open        ; => error this string has no closing
