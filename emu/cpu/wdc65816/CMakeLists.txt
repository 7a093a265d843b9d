byteyard_library(wdc65816)
