byteyard_library(bsimple RECURSE USES byteyard_lang byteyard_ez80asm)
byteyard_bundle(bsimple)
