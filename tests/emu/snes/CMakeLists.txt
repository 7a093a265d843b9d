byteyard_tests(snes USES byteyard_snes)
