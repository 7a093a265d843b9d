# Emscripten has no port of fmt, so use the host's headers. They are exposed through a folder that
# holds one link, because the host's whole include folder would hide Emscripten's C library.
find_path(FMT_HOST_INCLUDE fmt/format.h
  PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(fmt_links ${CMAKE_BINARY_DIR}/host-headers)
file(MAKE_DIRECTORY ${fmt_links})
file(CREATE_LINK ${FMT_HOST_INCLUDE}/fmt ${fmt_links}/fmt SYMBOLIC)

# Header-only fmt would triple the time of every file that formats, so it is compiled once here.
# With inlining off, each function that the others leave undefined is emitted, in any fmt version.
add_library(fmt STATIC ${CMAKE_CURRENT_LIST_DIR}/fmt_library.cpp)
add_library(fmt::fmt ALIAS fmt)
target_include_directories(fmt SYSTEM PUBLIC ${fmt_links})
target_compile_definitions(fmt PRIVATE FMT_HEADER_ONLY)
target_compile_options(fmt PRIVATE -fno-inline)
# That covers fmt::format, but not fmt::format_to or fmt::formatted_size, which fail to link.
# Without locales the download is 34 kB smaller. Older and newer versions spell that differently.
target_compile_definitions(fmt PUBLIC "FMT_STATIC_THOUSANDS_SEPARATOR=','" FMT_USE_LOCALE=0)
