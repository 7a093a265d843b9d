byteyard_tests(ez80 USES byteyard_z80)
