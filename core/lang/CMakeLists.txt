byteyard_library(lang USES byteyard_program)
byteyard_subdirectories()
