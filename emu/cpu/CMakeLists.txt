byteyard_subdirectories()
