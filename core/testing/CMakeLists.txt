if(NOT BYTEYARD_COMMAND_LINE)
  return()
endif()

find_package(ZLIB REQUIRED)
find_path(STB_INCLUDE stb_image_write.h PATH_SUFFIXES stb REQUIRED)

byteyard_library(testing USES byteyard_debug)
target_link_libraries(byteyard_testing PRIVATE ZLIB::ZLIB)
target_include_directories(byteyard_testing SYSTEM PRIVATE ${STB_INCLUDE})
