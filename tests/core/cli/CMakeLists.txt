byteyard_tests(cli)
add_dependencies(cli_tests byteyard)
target_compile_definitions(cli_tests PRIVATE EXECUTABLE="$<TARGET_FILE:byteyard>")
target_include_directories(cli_tests PRIVATE ${PROJECT_SOURCE_DIR})
