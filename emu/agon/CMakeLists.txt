byteyard_library(agon RECURSE USES byteyard_emu byteyard_font byteyard_z80 fmt::fmt)

# Its loop inlines all that it can see, which must not be the whole machine.
set_source_files_properties(processor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
