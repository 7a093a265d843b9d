ENF             (=> warning this ENF has no IF)
RET 0           (=> warning RET does nothing outside a function)
DEF A
DEF A           (=> warning label 'A' is defined again)
PRN done        (=> prints OUT: done)
