# Emscripten has no port of fmt, so use the host's headers. They are exposed through a folder that
# holds one link, because the host's whole include folder would hide Emscripten's C library.
find_path(FMT_HOST_INCLUDE fmt/format.h
  PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(fmt_links ${CMAKE_BINARY_DIR}/host-headers)
file(MAKE_DIRECTORY ${fmt_links})
file(CREATE_LINK ${FMT_HOST_INCLUDE}/fmt ${fmt_links}/fmt SYMBOLIC)

add_library(fmt::fmt INTERFACE IMPORTED)
target_include_directories(fmt::fmt INTERFACE ${fmt_links})
# Without locales the download is 34 kB smaller. Older and newer versions spell that differently.
target_compile_definitions(fmt::fmt INTERFACE
  FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=','" FMT_USE_LOCALE=0)
