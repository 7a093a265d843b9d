byteyard_library(asb RECURSE USES byteyard_lang)
byteyard_bundle(asb)
