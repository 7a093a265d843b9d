byteyard_library(snes RECURSE USES byteyard_emu byteyard_spc700 byteyard_wdc65816 fmt::fmt)
