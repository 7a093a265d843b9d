first:
@again: jr @again               ; => bytes 18 fe
second: jr @again               ; => bytes 18 01
        nop                     ; => bytes 00
@again:
@@:     jr @f                   ; => bytes 18 02
        jr @b                   ; => bytes 18 fc
@@:     dl second               ; => bytes 02 00 04
