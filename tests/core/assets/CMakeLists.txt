find_package(ZLIB REQUIRED)

    byteyard_tests(assets USES byteyard_workbench ZLIB::ZLIB)
