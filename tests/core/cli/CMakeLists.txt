byteyard_tests(cli)
add_dependencies(cli_tests byteyard)
target_compile_definitions(cli_tests PRIVATE EXECUTABLE="$<TARGET_FILE:byteyard>")
