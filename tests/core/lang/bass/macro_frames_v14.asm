define colour(1)
macro show() {; db {colour}; }
macro scope paint(variable a, variable b) {
  define colour(2)
  show()
  spot:
  db a, b
}
variable a(7)
paint(3, a)                    // => bytes 01 03 07
db paint.spot                  // => bytes 01
