find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

byteyard_tests(cli USES
  byteyard_httplib byteyard_packing nlohmann_json::nlohmann_json PkgConfig::minizip ZLIB::ZLIB)
add_dependencies(cli_tests byteyard)
target_compile_definitions(cli_tests PRIVATE EXECUTABLE="$<TARGET_FILE:byteyard>")
