SET 2
IFG 1
    IFL 2 PRN no ELS PRN inner ENF  (=> prints OUT: inner)
    PRN outer                       (=> prints OUT: outer)
ELS
    IFE 2 PRN no ENF
ENF
