PRN(between)hello       (=> prints OUT: hello)
PRN	"MDS"               (=> prints OUT: MDS)
PRN "a  b"PRN END       (=> prints OUT: a  b => prints OUT: END)
PRN ARG0                (=> prints OUT: ARG0)
