instrument "pair *04,*04 ;~a ~b"
instrument "high *16 ;>>08:08a N>>00:08a"
instrument "bit*03 ;%10000 ~a"
instrument "#directive d6 6"
pair 1,2; high $1234; bit5     // => bytes 12 12 cc 85
d6 -2                          // => bytes fe ff ff ff ff ff
