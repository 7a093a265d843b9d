if(NOT BYTEYARD_COMMAND_LINE)
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(STB_INCLUDE stb_image_write.h PATH_SUFFIXES stb REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(byteyard ${sources})
target_link_libraries(byteyard PRIVATE
  byteyard_project CLI11::CLI11 Threads::Threads ZLIB::ZLIB)
add_dependencies(byteyard byteyard-serve)
target_include_directories(byteyard SYSTEM PRIVATE ${STB_INCLUDE})
byteyard_use_precompiled(byteyard)
set_target_properties(byteyard PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})

# CLI11 is the slowest thing here to optimise, and runs once.
set_source_files_properties(arguments.cpp PROPERTIES
  COMPILE_OPTIONS -O0
  SKIP_PRECOMPILE_HEADERS ON
  COMPILE_DEFINITIONS BYTEYARD_VERSION="${Byteyard_VERSION}")
