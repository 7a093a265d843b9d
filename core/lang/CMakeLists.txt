byteyard_library(lang USES byteyard_program)

# A folder compiled as one passes the limit that GCC sets on inlining, which slows its code.
if(BYTEYARD_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(--param=inline-unit-growth=150)
endif()
byteyard_subdirectories()
