byteyard_library(agon RECURSE USES byteyard_emu byteyard_font byteyard_z80 fmt::fmt)
