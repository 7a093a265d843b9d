byteyard_tests(program USES byteyard_program)
