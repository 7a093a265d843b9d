byteyard_library(isa USES fmt::fmt)
