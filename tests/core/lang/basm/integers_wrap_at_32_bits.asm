    print $7FFFFFFF + 1, " ", $10000 * $10000   ; => prints -2147483648 0
    print -(-2147483647 - 1), " ", -16 >> 2     ; => prints -2147483648 -4
    print -1 % 10                               ; => prints 5
