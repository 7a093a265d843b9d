macro put(text, evaluate number, variable value, string name) {
  db {text} * 2, {number} * 2, value, "{name}"
}
macro put() {; db $ff; }
put(1 + 1, 1 + 1, 5, "z")      // => bytes 03 04 05 7a
put()                          // => bytes ff
