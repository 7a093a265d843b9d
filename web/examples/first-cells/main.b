(BASLIKE has eight cells that hold whole numbers, and two pointers:
   MDS chooses the cell that ops write to,
   MDX chooses the cell that they can read from.
 Anything in round brackets is a comment.)

PRN "Six times seven:"

MDS 0 SET 6      (cell 0 is now 6)
MDS 1 SET 7      (cell 1 is now 7)

MDS 2            (write to cell 2 from here on)
MDX 0 SET MDX    (copy cell 0 into it)
MDX 1 MUL MDX    (multiply it by cell 1)

PRN MDS          (print the cell that MDS points to)
MEM              (print all eight)

(Try it: change the 7, or add NEG before the last PRN.)

(For `byteyard test`:)
(=> contains MEM: 6, 7, 42, 0, 0, 0, 0, 0)
