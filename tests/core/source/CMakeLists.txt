byteyard_tests(source USES byteyard_source)
