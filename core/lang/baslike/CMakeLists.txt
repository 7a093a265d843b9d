byteyard_library(baslike USES byteyard_lang)
