byteyard_library(chips)
