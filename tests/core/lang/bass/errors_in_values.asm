db missing                     // => error unknown name 'missing'
db 1 / 0                       // => error division by zero
db 12x                         // => error '12x' is not a number
db {nothing}                   // => error unknown define '{nothing}'
constant c = (1                // => error expected ')'
db c
c = 2                          // => error not a variable
variable v
v += 1                         // => error bass has no '+='
array[1] a
db a[1]                        // => error outside 'a'
assert(v == 1)                 // => error assertion failed
insert blob, "absent.bin"      // => error cannot read 'absent.bin'
db blob.size
