(Counts and prints for ever.)
DEF again
ADD 1
PRN MDS
JMP again
