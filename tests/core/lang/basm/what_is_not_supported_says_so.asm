    lz48            ; => error the directive LZ48 is not supported
        nop
    lzclose
    incexo "a.bin"  ; => error the directive INCEXO is not supported
