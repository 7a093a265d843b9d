byteyard_tests(isa USES byteyard_isa byteyard_workbench)
