    ld a, "€"                       ; => error the CPC has no '€'
