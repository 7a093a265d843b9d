(Cells 0 to 5 are shuffled and sorted, again and again.
 Cell 6 is a pointer: MDX 6 MDS MDX selects the cell whose number it holds.
 Cell 7 is the seed of the random numbers.)

(Returns the next number from 1 to 100: the seed times 37, modulo 101.)
FNC RANDOM
    MDS 7 MUL 37
    DEF REDUCE
    IFG 1010 ADD -1010 JMP REDUCE ENF
    IFG 101 ADD -101 JMP REDUCE ENF
    RET 7
END

FNC SHUFFLE
    MDS 6 SET 0 MDX 6
    DEF FILL
        CAL RANDOM
        MDS MDX SET RET
        MDS 6 ADD 1
    IFL 6 JMP FILL ENF
END

(ARG0 is the value under the pointer. Moves the pointer on by one,
 and swaps the two cells if they are in the wrong order.)
FNC BUBBLE
    MDS 6 ADD 1 MDS MDX
    IFL ARG0
        CAL REMEMBER <MDS>
        SET ARG0
        MDS 6 ADD -1 MDS MDX SET RET
        MDS 6 ADD 1
    ENF
END

(RET is the only place to keep a value outside the cells.)
FNC REMEMBER RET ARG0 END

(Carries the largest of cells 0 to ARG0 down to cell ARG0, then sorts the rest.)
FNC SORT
    MDS 6 SET 0 MDX 6
    DEF COMPARE
        MDS MDX CAL BUBBLE <MDS>
        MDS 6
    IFL ARG0 JMP COMPARE ENF
    ADD -1
    IFG 0 CAL SORT <MDS> ENF
END

(A moment to admire the result.)
FNC REST
    MDS 6 SET 60
    DEF WAIT ADD -1 IFG 0 JMP WAIT ENF
END

MDS 7 SET 42               (try another seed, from 1 to 100)
DEF AGAIN
    CAL SHUFFLE
    CAL SORT <5>
    CAL REST
    MEM
JMP AGAIN

(For `byteyard test`:)
(=> frames 1 => contains MEM: 8, 29, 39, 44, 63, 94)
