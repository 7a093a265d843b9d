        macro wait count
        ld b, count
@spin:  djnz @spin
        endmacro
        wait 3                  ; => bytes 06 03 10 fe
        wait 4                  ; => bytes 06 04 10 fe
