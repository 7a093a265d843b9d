(A loop is a label, made by DEF, and a JMP back to it.
 IFE, IFL and IFG ask whether the write cell is equal to, less than or
 greater than a value. ENF closes them, and ELS gives the other case.)

MDS 0 SET 10               (cell 0: seconds left)

DEF TICK
    MDS 0
    IFE 3
        PRN "Ignition"
    ELS
        PRN MDS
    ENF
    ADD -1                 (there is no SUB: add a negative number)

    MDS 1 ADD 2            (cell 1: the fuel pressure builds)

    MDS 0
    IFG 0 JMP TICK ENF

PRN "Lift-off!"

MDS 2 SET 1                (cell 2: the height doubles until orbit)
DEF CLIMB
    MUL 2
    IFL 400 JMP CLIMB ENF

PRN "In orbit, at this many kilometres:"
PRN MDS

(For `byteyard test`:)
(=> contains Lift-off! => contains MDS: 512)
