byteyard_library(font)
