byteyard_library(isa)
