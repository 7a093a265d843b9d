byteyard_tests(z80 USES byteyard_z80)

# Checks the core against a file of single-instruction vectors: z80_vectors FILE.jsonl.gz
find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
add_executable(z80_vectors vectors/main.cpp)
target_link_libraries(z80_vectors PRIVATE byteyard_z80 ZLIB::ZLIB nlohmann_json::nlohmann_json)
set_target_properties(z80_vectors PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${Byteyard_BINARY_DIR})
