byteyard_tests(agon USES byteyard_agon)
