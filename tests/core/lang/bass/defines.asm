define index = 2
define item2 = 3 + 4
evaluate doubled = {item{index}} * 2
db {doubled}, {defined index}, {defined absent}   // => bytes 0b 01 00
print "{absent} {item{absent}} {index}\n"         // => prints {absent} {item{absent}} 2
