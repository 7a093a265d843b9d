        relocate $B7E000
here:   jp here                 ; => bytes c3 00 e0 b7
        endrelocate
        dl $                    ; => bytes 04 00 04
