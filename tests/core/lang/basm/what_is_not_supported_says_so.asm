    lz48            ; => error the compressor LZ48 is not supported
        nop
    lzclose
    incexo "a.bin"  ; => error the compressor INCEXO is not supported
