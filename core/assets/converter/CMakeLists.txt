# A project that takes in only the core can do without stb. Its builds then refuse converted names.
if(PROJECT_IS_TOP_LEVEL OR BYTEYARD_COMMAND_LINE)
  set(need REQUIRED)
else()
  set(need "")
endif()
find_path(STB_HOST_INCLUDE stb_image.h PATH_SUFFIXES stb
  PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH ${need})
if(NOT STB_HOST_INCLUDE)
  add_library(byteyard_converter INTERFACE)
  target_compile_definitions(byteyard_converter INTERFACE BYTEYARD_NO_CONVERTER)
  return()
endif()

byteyard_library(converter USES byteyard_assets)

# The host's whole include folder would hide Emscripten's C library.
set(links ${CMAKE_CURRENT_BINARY_DIR}/host-headers)
file(MAKE_DIRECTORY ${links})
file(CREATE_LINK ${STB_HOST_INCLUDE}/stb_image.h ${links}/stb_image.h SYMBOLIC)
file(CREATE_LINK ${BOOST_HOST_INCLUDE}/boost ${links}/boost SYMBOLIC)
target_include_directories(byteyard_converter SYSTEM PRIVATE ${links})
