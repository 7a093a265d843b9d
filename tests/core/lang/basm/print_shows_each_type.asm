    print 1, " ", -2.5, " ", 6 / 3, " ", 1 > 2      ; => prints 1 -2.5 2 false
    print [1, "ab", ['c']]                          ; => prints [1, "ab", ['c']]
    print {hex}255, {hex4}26, " ", {BIN8}5          ; => prints 0xff0x001a 0b00000101
    print {int}'A', " ", {hex}later                 ; => prints 65 0x0
later:
