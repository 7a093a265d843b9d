byteyard_library(asb_machine USES byteyard_emu byteyard_font)

# Boost.Multiprecision is only headers. They are exposed through a folder that holds one link,
# because the host's whole include folder would hide Emscripten's C library.
find_path(BOOST_HOST_INCLUDE boost/multiprecision/cpp_int.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(boost_links ${CMAKE_CURRENT_BINARY_DIR}/host-headers)
file(MAKE_DIRECTORY ${boost_links})
file(CREATE_LINK ${BOOST_HOST_INCLUDE}/boost ${boost_links}/boost SYMBOLIC)
target_include_directories(byteyard_asb_machine SYSTEM PRIVATE ${boost_links})
# Boost 1.74 otherwise uses std::unary_function, which a current libc++ lacks.
target_compile_definitions(byteyard_asb_machine PRIVATE BOOST_NO_CXX98_FUNCTION_BASE=)
