byteyard_library(ez80asm USES byteyard_lang byteyard_isa)
