variable n = 0
while n < 4 {
  if n == 0 {
    db $a0
  } else if n & 1 {
    db n
  } else {
    db $b0
  }
  n = n + 1
}                              // => bytes a0 01 b0 03
exit
db 9
