byteyard_library(cpc RECURSE USES byteyard_chips byteyard_emu byteyard_font byteyard_z80 fmt::fmt)
