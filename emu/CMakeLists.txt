byteyard_library(emu)
byteyard_subdirectories()
