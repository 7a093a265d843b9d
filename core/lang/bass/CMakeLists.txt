byteyard_library(bass RECURSE USES byteyard_lang)
