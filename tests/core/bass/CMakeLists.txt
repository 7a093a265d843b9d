byteyard_tests(bass USES byteyard_bass)
