# The targets are always compiled, so that they cannot fall behind the core.
add_library(fuzz_targets OBJECT targets.cpp)
target_link_libraries(fuzz_targets PUBLIC byteyard_assistant byteyard_packing)
target_include_directories(fuzz_targets SYSTEM PRIVATE ${BOOST_HOST_INCLUDE})

if(BYTEYARD_FUZZ)
  add_executable(fuzz)
  target_link_libraries(fuzz PRIVATE fuzz_targets)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
