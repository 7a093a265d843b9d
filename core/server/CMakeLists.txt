if(NOT BYTEYARD_COMMAND_LINE)
  return()
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(nlohmann_json REQUIRED)

# Debian builds cpp-httplib as a library. Elsewhere it is one header.
add_library(byteyard_httplib INTERFACE)
pkg_check_modules(httplib IMPORTED_TARGET cpp-httplib)
if(httplib_FOUND)
  target_link_libraries(byteyard_httplib INTERFACE PkgConfig::httplib)
else()
  find_path(HTTPLIB_INCLUDE httplib.h REQUIRED)
  target_include_directories(byteyard_httplib SYSTEM INTERFACE ${HTTPLIB_INCLUDE})
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(byteyard-serve ${sources})
target_link_libraries(byteyard-serve PRIVATE
  byteyard_host byteyard_httplib nlohmann_json::nlohmann_json Threads::Threads)
byteyard_unite(byteyard-serve)
set_target_properties(byteyard-serve PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})
