byteyard_tests(debug USES byteyard_debug)
target_compile_definitions(debug_tests PRIVATE PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")
