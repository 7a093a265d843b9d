byteyard_library(bsimple USES byteyard_lang byteyard_ez80asm)
byteyard_bundle(bsimple)
