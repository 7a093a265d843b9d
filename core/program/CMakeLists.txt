byteyard_library(program USES byteyard_source byteyard_emu)
byteyard_subdirectories()
