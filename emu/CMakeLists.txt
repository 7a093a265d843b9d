# Telling the fuzzer of every comparison would take half of a machine's time.
if(BYTEYARD_FUZZ)
  add_compile_options(-fno-sanitize-coverage=trace-cmp)
endif()

byteyard_library(emu)
byteyard_subdirectories()
