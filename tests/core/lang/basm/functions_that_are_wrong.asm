    function silent : endfunction
    function noisy
        nop             ; => error a function cannot write bytes
        return 0
    endfunction
    db silent()         ; => error ended without a RETURN
    db noisy(), nope(1) ; => error unknown function 'nope'
    return 1            ; => error RETURN belongs in a FUNCTION
