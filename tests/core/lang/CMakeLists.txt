byteyard_tests(lang USES byteyard_workbench)
target_compile_definitions(lang_tests PRIVATE CASES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
