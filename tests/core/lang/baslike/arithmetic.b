SET 6 MUL 7 ADD -2 NEG PRN MDS      (=> prints MDS: -40)
MDS 3 SET 8 MDX 3 MDS 0 DIV MDX
MEM                                 (=> prints MEM: -5, 0, 0, 8, 0, 0, 0, 0)
