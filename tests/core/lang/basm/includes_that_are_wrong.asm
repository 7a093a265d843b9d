    include "absent.asm"                ; => error cannot find the file 'absent.asm'
    incbin "files/letters.txt", 2, 9    ; => error the length can be 0 to 3
    include "inner://ga.asm"            ; => error not supported
