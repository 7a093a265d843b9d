find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  return()
endif()

find_package(ZLIB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE byteyard_debug benchmark::benchmark fmt::fmt ZLIB::ZLIB)
target_compile_definitions(benchmarks PRIVATE
  BYTEYARD_EXAMPLES="${Byteyard_SOURCE_DIR}/web/examples"
  BYTEYARD_EXECUTABLE="$<TARGET_FILE:byteyard>")
add_dependencies(benchmarks byteyard)
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})
