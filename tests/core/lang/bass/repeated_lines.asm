// The same text means what its own place makes it.
arch snes.cpu
base $8000
namespace first {
  here:; lda.w here            // => bytes ad 00 80
}
namespace second {
  here:; lda.w here            // => bytes ad 03 80
}
nop                            // => bytes ea
arch snes.smp
nop                            // => bytes 00
