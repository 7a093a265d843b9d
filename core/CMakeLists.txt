# The page waits for its download longer than for any build, so only the machines are built for speed.
if(EMSCRIPTEN)
  add_compile_options(-Os)
endif()

byteyard_subdirectories()
