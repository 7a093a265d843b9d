        ld hl, text
        ld bc, 0
        xor a
        rst.lil $18             ; => prints Hi
        ret
text:   asciz "Hi\r\n"
