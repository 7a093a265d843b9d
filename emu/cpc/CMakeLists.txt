byteyard_library(cpc RECURSE USES byteyard_amsdos byteyard_cpc_snapshot byteyard_emu byteyard_font byteyard_z80 fmt::fmt)
