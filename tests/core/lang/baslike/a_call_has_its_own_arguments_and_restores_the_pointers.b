FNC INNER PRN ARG1 MDS 5 MDX 5 END      (=> prints ARG1: 0)
FNC OUTER CAL INNER <1> PRN ARG1 END    (=> prints ARG1: 9)
MDS 2 SET 9 MDX 2
CAL OUTER <0,#2>
ADD MDX PRN MDS                         (=> prints MDS: 18)
