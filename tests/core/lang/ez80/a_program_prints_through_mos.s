        ld hl, text
        ld bc, 0
        xor a
        rst.lil $18             ; => prints Hi
        ret
text:   asciz "Hi\r\n"
; => bytes 21 0c 00 04 01 00 00 00 af 5b df c9 48 69 0d 0a 00
