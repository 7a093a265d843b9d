byteyard_library(assets USES byteyard_source)
byteyard_subdirectories()
