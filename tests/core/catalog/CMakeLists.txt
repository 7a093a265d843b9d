# It links a list of languages and machines of its own.
byteyard_tests(catalog USES byteyard_workbench)
