byteyard_library(z80 USES byteyard_emu)
