        ld hl, $123456          ; => bytes 21 56 34 12
        ld.sis hl, $1234        ; => bytes 40 21 34 12
        rst.lil $10             ; => bytes 5b d7
        assume adl=0
        ld hl, $1234            ; => bytes 21 34 12
        call.il $123456         ; => bytes 52 cd 56 34 12
        ret.l                   ; => bytes 49 c9
