find_package(GTest REQUIRED)
include(GoogleTest)

add_subdirectory(bench/native)

# Optimising a test costs more time than it saves.
add_compile_options(-O0)

# byteyard_tests(NAME USES library...) makes the sources of the current folder the executable
# NAME_tests. Tests run with that folder as the working directory.
function(byteyard_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 option "" "" "USES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE ${option_USES} GTest::gmock GTest::gtest_main fmt::fmt)
  byteyard_unite(${name}_tests)
  gtest_discover_tests(${name}_tests
    TEST_PREFIX ${name}.
    NO_PRETTY_VALUES
    DISCOVERY_MODE PRE_TEST
    DISCOVERY_TIMEOUT 60
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

# byteyard_source_tests(NAME PATH...) is `byteyard test` on paths from the top of the project.
function(byteyard_source_tests name)
  add_test(NAME ${name} COMMAND byteyard test ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

byteyard_source_tests(docs docs README.md)
byteyard_source_tests(examples web/examples)

file(GLOB_RECURSE lists CONFIGURE_DEPENDS core/CMakeLists.txt emu/CMakeLists.txt)
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

add_subdirectory(fuzz)
