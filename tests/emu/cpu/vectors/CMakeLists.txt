# Checks a core against files of single-instruction vectors: cpu_vectors CPU FILE.jsonl.gz...
find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
add_executable(cpu_vectors main.cpp spc700.cpp wdc65816.cpp z80.cpp)
target_link_libraries(cpu_vectors PRIVATE
  byteyard_spc700 byteyard_wdc65816 byteyard_z80 ZLIB::ZLIB nlohmann_json::nlohmann_json)
set_target_properties(cpu_vectors PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})
