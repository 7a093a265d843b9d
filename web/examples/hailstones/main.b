(Halve a number if it is even; otherwise triple it and add one.
 Every number ever tried falls to 1 in the end, and nobody knows why.
 Cell 0 holds the newest value, and the older ones scroll down the screen.)

FNC SCROLL
    MDS 7 MDX 6 SET MDX
    MDS 6 MDX 5 SET MDX
    MDS 5 MDX 4 SET MDX
    MDS 4 MDX 3 SET MDX
    MDS 3 MDX 2 SET MDX
    MDS 2 MDX 1 SET MDX
    MDS 1 MDX 0 SET MDX
END

(Returns 1 if ARG0 is odd. PUSH and POP keep the cells that it works in.)
FNC IS_ODD
    PUSH
    SET ARG0 DIV 2 MUL 2
    IFE ARG0
        POP CAL JUST <0>
    ELS
        POP CAL JUST <1>
    ENF
END

(RET 1 would return cell 1, so this is the way to return a plain number.)
FNC JUST RET ARG0 END

SET 27                     (try 97, or 871)

DEF NEXT
    PRN MDS
    IFE 1 JMP LANDED ENF
    CAL SCROLL
    CAL IS_ODD <MDS>

    MDX 1
    SET RET
    IFE 1
        SET MDX MUL 3 ADD 1
    ELS
        SET MDX DIV 2
    ENF
    JMP NEXT

DEF LANDED
PRN "Landed."

(For `byteyard test`:)
(=> contains MDS: 9232 => contains Landed.)
