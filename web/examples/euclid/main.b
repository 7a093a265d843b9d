(FNC ... END makes a function, and CAL calls it.
 Arguments go between < and >, with no spaces; #3 is the value of cell 3.
 Inside, they are ARG0, ARG1 and so on. Each call has its own.)

(What is left when ARG0 is divided by ARG1. Works in cell 7.)
FNC REMAINDER
    MDS 7
    SET ARG0 DIV ARG1 MUL ARG1
    NEG ADD ARG0
    RET 7                  (RET names a cell: this returns cell 7's value)
END

(The greatest common divisor, by Euclid's rule. Watch the call depth.)
FNC GCD
    MDS 3 SET ARG0
    MDS 4 SET ARG1
    IFE 0 RET ARG0 ENF

    CAL REMAINDER <#3,#4>
    MDS 5 SET RET
    CAL GCD <#4,#5>        (END leaves RET as this call set it)
END

MDS 0 SET 1071
MDS 1 SET 462
CAL GCD <#0,#1>
PRN "Their greatest common divisor:"
PRN RET

PRN "The fraction in its lowest terms:"
MDS 0 DIV RET PRN MDS
MDS 1 DIV RET PRN MDS

(For `byteyard test`:)
(=> contains RET: 21 => contains MDS: 51 => contains MDS: 22)
