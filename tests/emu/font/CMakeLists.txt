byteyard_tests(font USES byteyard_font)
