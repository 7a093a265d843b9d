if(NOT BYTEYARD_COMMAND_LINE)
  return()
endif()

find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

byteyard_library(packing USES byteyard_project)
target_link_libraries(byteyard_packing
  PRIVATE nlohmann_json::nlohmann_json PkgConfig::minizip ZLIB::ZLIB)
target_include_directories(byteyard_packing SYSTEM PRIVATE ${BOOST_HOST_INCLUDE})
