byteyard_precompile(core_headers HEADERS <fmt/format.h> <fmt/ranges.h> USES fmt::fmt)
byteyard_subdirectories()
