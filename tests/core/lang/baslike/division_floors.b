SET -9 DIV 4 PRN MDS                (=> prints MDS: -3)
SET 9 DIV -4 PRN MDS                (=> prints MDS: -3)
SET -9 DIV -4 PRN MDS               (=> prints MDS: 2)
SET -2147483648 DIV -1 PRN MDS      (=> prints MDS: -2147483648)
