byteyard_tests(session USES byteyard_session byteyard_testing)
target_compile_definitions(session_tests PRIVATE PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")
