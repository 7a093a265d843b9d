byteyard_library(project USES byteyard_debug)
byteyard_subdirectories()
