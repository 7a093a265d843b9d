macro triangle(variable n) {
  parent variable result = 0
  if n > 0 {
    triangle(n - 1)
    result = n + triangle.result
  }
}
inline keep(n) {; variable kept = {n}; }
triangle(4)
keep(6)
db triangle.result, kept, {defined n}   // => bytes 0a 06 00
