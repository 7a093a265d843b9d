cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(byteyard GIT_REPOSITORY ${BYTEYARD_URL} GIT_TAG main)
FetchContent_MakeAvailable(byteyard)

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE byteyard::core)
