    function factorial, n
        if {n} < 2 : return 1 : endif
result = {n} * factorial({n} - 1)
        return result
    endfunction
    db factorial(5), factorial(later)   ; => bytes 78 02
later:
    ifdef result : fail : endif
