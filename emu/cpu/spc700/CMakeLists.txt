byteyard_library(spc700)
