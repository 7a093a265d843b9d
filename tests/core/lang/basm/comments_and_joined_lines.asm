    db 1 // one     => bytes 01
    db /* a comment
    over two lines */ 2, \
       3            ; => bytes 02 03
