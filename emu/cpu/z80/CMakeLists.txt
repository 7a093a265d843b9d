byteyard_library(z80)
