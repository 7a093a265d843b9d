byteyard_library(emu)
byteyard_precompile(emu_headers)
byteyard_subdirectories()
