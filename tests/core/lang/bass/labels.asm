arch snes.cpu
base $8000
function outer {
  -; bra +                     // => bytes 80 02
  inner:; bra -                // => bytes 80 fc
  +
}
namespace other {
  inner:; dw inner, outer.inner, last   // => bytes 04 80 02 80 0a 80
}
last:
