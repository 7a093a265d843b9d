byteyard_tests(cpc USES byteyard_cpc)
