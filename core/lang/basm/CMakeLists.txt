byteyard_library(basm RECURSE USES byteyard_lang byteyard_isa)
