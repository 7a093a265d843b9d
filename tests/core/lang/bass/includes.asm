include "parts\second.inc"     // => bytes 02
insert piece, "parts/second.inc", 0, 2   // => bytes 64 62
db piece, piece.size, file.exists("parts/absent")   // => bytes 01 02 00
include "absent.inc"           // => warning cannot read 'absent.inc'
