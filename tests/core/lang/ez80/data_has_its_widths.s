        dw $1234                ; => bytes 34 12
        dl $123456              ; => bytes 56 34 12
        dw32 $12345678          ; => bytes 78 56 34 12
        asciz "a"               ; => bytes 61 00
        blkb 2, 7               ; => bytes 07 07
        blkp 1, 1               ; => bytes 01 00 00
        blkl 1, 1               ; => bytes 01 00 00 00
