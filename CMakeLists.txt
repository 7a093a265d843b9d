cmake_minimum_required(VERSION 3.22)
project(Byteyard VERSION 0.1.0 LANGUAGES CXX)

option(BYTEYARD_COMMAND_LINE "Build the byteyard executable" ${PROJECT_IS_TOP_LEVEL})
option(BYTEYARD_TESTS "Build the native tests, which need the executable" ${PROJECT_IS_TOP_LEVEL})
option(BYTEYARD_SANITIZE "Check addresses and undefined behaviour" OFF)
option(BYTEYARD_FUZZ "With Clang: build the fuzzer, with those checks" OFF)
option(BYTEYARD_UNITY "Compile the files of each folder as one" ON)
option(BYTEYARD_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# Fused multiply-add would round differently from WebAssembly, and both must give the same bytes.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(BYTEYARD_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

if(BYTEYARD_SANITIZE OR BYTEYARD_FUZZ)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(-O1 -g1 -D_GLIBCXX_ASSERTIONS ${sanitizers})
  add_link_options(${sanitizers})
endif()
if(BYTEYARD_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128 -msign-ext -mnontrapping-fptoint -flto)
  include(wasm/fmt.cmake)
else()
  find_package(fmt REQUIRED)
endif()

# Paths in the results are relative, so that ccache can serve one checkout from another's.
find_program(BYTEYARD_CCACHE ccache)
if(PROJECT_IS_TOP_LEVEL AND BYTEYARD_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    env CCACHE_BASEDIR=${Byteyard_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${BYTEYARD_CCACHE})
  add_compile_options(-ffile-prefix-map=${Byteyard_SOURCE_DIR}/=)
endif()

# Most of a file's time goes on library headers and their templates, so the files of each folder are
# compiled as one. Their private names must therefore differ.
function(byteyard_unite target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BYTEYARD_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${Byteyard_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# byteyard_library(NAME [USES library...] [RECURSE]) makes the sources of the current folder the
# target byteyard_NAME.
function(byteyard_library name)
  cmake_parse_arguments(PARSE_ARGV 1 option "RECURSE" "" "USES")
  if(option_RECURSE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  else()
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  endif()
  if(sources)
    add_library(byteyard_${name} STATIC ${sources})
    byteyard_unite(byteyard_${name})
    set(scope PUBLIC)
  else()
    add_library(byteyard_${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  target_include_directories(byteyard_${name} ${scope} ${Byteyard_SOURCE_DIR})
  target_compile_features(byteyard_${name} ${scope} cxx_std_20)
  target_link_libraries(byteyard_${name} ${scope} ${option_USES})
endfunction()

# byteyard_bundle(NAME) builds the files under the current folder's library/ into byteyard_NAME, as
# `std::span<const BundledFile> byteyard::NAME::library_files()`.
function(byteyard_bundle name)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/library)
  file(GLOB_RECURSE paths RELATIVE ${folder} CONFIGURE_DEPENDS ${folder}/*)
  set(rows "")
  foreach(path IN LISTS paths)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${path})
    file(READ ${folder}/${path} content)
    string(APPEND rows "{\"<library>/${path}\", R\"bundled(${content})bundled\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT library_files.cpp @ONLY CONTENT [[
#include "core/source/files.h"
#include <span>
namespace byteyard::@name@ {
std::span<const BundledFile> library_files() {
  static const BundledFile files[] = {@rows@};
  return files;
}
}
]])
  target_sources(byteyard_${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/library_files.cpp)
endfunction()

# Adds each folder below the current one that has a CMakeLists.txt.
function(byteyard_subdirectories)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

if(EMSCRIPTEN)
  set(BYTEYARD_COMMAND_LINE OFF)
endif()

# A project that takes this one in builds only what it links.
if(NOT PROJECT_IS_TOP_LEVEL)
  set(only_if_linked EXCLUDE_FROM_ALL)
else()
  set(only_if_linked "")
endif()
add_subdirectory(emu ${only_if_linked})
add_subdirectory(core ${only_if_linked})
add_library(byteyard::core ALIAS byteyard_workbench)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()
if(BYTEYARD_COMMAND_LINE AND PROJECT_IS_TOP_LEVEL)
  include(core/cli/packaging.cmake)
endif()
if(BYTEYARD_COMMAND_LINE AND BYTEYARD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
