arch md.cpu
top:
move.l #$12345678,-(a7)        // => bytes 2f 3c 12 34 56 78
lea top(pc),a1                 // => bytes 43 fa ff f8
add.b d1,4(a2,d3.l)            // => bytes d3 32 38 04
dbra d0,top                    // => bytes 51 c8 ff f0
