first   nop                 ; => bytes 00
.loop   jr .loop            ; => bytes 18 fe
second: db .loop, first.loop ; => bytes 05 01
.loop
First:  db First            ; => bytes 05
print:  db print            ; => bytes 06
_       jr _+               ; => bytes 18 00
_       jr _-               ; => bytes 18 fe
row{1 + 2}: db row3         ; => bytes 0b
