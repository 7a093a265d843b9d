byteyard_library(basm RECURSE USES byteyard_lang byteyard_isa byteyard_cpc_formats)
if(BYTEYARD_SANITIZE)
  target_compile_definitions(byteyard_basm PRIVATE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
endif()
