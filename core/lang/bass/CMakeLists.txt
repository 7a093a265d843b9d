byteyard_library(bass RECURSE USES byteyard_lang)
if(BYTEYARD_SANITIZE)
  target_compile_definitions(byteyard_bass PRIVATE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
endif()
