expression digits(a, b) = a << 4 | b
expression swapped(a, b) = digits(b, a)
expression sum(n) = n ? n + sum(n - 1) : 0
db swapped(1, 2), sum(4)       // => bytes 21 0a
