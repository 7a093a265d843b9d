db 1
enqueue pc
origin 4; base $9000
dw pc()
dequeue pc
ds 1
fill 1, 7
copy 4, 6, 2
db read(0)                     // => bytes 01 00 07 00 00 90 00 90 01
