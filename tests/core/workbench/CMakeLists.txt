byteyard_tests(workbench USES byteyard_workbench)
target_compile_definitions(workbench_tests PRIVATE PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")
