byteyard_library(snes RECURSE USES byteyard_emu byteyard_spc700 byteyard_wdc65816 fmt::fmt)

# Its loop inlines all that it can see, which must not be the whole machine.
set_source_files_properties(console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
