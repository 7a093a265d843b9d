}                              // => error closes no block
while 1 {
} else {                       // => error follows no 'if'
}
macro open() {                 // => error never closed
