        .cpu z80
        ld.lil a, b             ; => error only the eZ80 has suffixes
