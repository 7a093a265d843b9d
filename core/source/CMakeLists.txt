byteyard_library(source USES fmt::fmt)
