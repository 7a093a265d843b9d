byteyard_library(amsdos)
