byteyard_tests(z80 USES byteyard_z80)
