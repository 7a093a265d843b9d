tracker enable
db 1, 2
origin 1
db 3                           // => error overwrites
