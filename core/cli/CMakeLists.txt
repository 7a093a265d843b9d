if(NOT BYTEYARD_COMMAND_LINE)
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(byteyard ${sources})
target_link_libraries(byteyard PRIVATE
  byteyard_host byteyard_packing byteyard_session byteyard_testing CLI11::CLI11 Threads::Threads)
add_dependencies(byteyard byteyard-serve)
byteyard_unite(byteyard)
set_target_properties(byteyard PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})

# CLI11 is the slowest thing here to optimise, and runs once.
set_source_files_properties(arguments.cpp PROPERTIES
  COMPILE_OPTIONS -O0
  SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_DEFINITIONS BYTEYARD_VERSION="${Byteyard_VERSION}")
