        macro again
        again                   ; => error nested more than
        endmacro
        again
