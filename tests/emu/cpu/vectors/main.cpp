// Runs single-instruction vectors in the format of SingleStepTests, given one to a line with
// `cycles` as a count.

#include <zlib.h>

#include <array>
#include <exception>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

#include "tests/emu/cpu/vectors/vector.h"

namespace byteyard::emu::vectors {
namespace {

using nlohmann::json;
using Runner = Matches (*)(const Vector&);

Runner find_runner(std::string_view cpu) {
  if (cpu == "z80") {
    return run_z80;
  }
  if (cpu == "65816") {
    return run_wdc65816;
  }
  return cpu == "spc700" ? run_spc700 : nullptr;
}

std::string read_gzip(const char* path) {
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path, "rb"), gzclose);
  if (!file) {
    throw std::runtime_error("cannot open the file");
  }
  std::string text;
  std::array<char, 0x10000> buffer{};
  for (int size = 0; (size = gzread(file.get(), buffer.data(), buffer.size())) > 0;) {
    text.append(buffer.data(), size);
  }
  int status = Z_OK;
  const char* reason = gzerror(file.get(), &status);
  if (status != Z_OK) {
    throw std::runtime_error(reason);
  }
  return text;
}

State read_state(const json& source) {
  State state;
  for (const auto& field : source.items()) {
    if (field.key() != "ram") {
      state.registers[field.key()] = field.value().get<int>();
    }
  }
  for (const json& cell : source.at("ram")) {
    state.ram[cell.at(0).get<int>()] = cell.at(1).get<int>();
  }
  return state;
}

Vector read_vector(const json& source) {
  Vector vector{read_state(source.at("initial")), read_state(source.at("final"))};
  for (const json& access : source.value("ports", json::array())) {
    vector.ports.push_back(
        {access.at(0).get<std::uint16_t>(), access.at(1).get<std::uint8_t>(), access.at(2) == "w"});
  }
  vector.cycles = source.at("cycles").get<int>();
  return vector;
}

std::string name_differences(const Matches& matches) {
  std::string differences;
  differences += matches.registers ? "" : " registers";
  differences += matches.ram ? "" : " ram";
  differences += matches.ports ? "" : " ports";
  differences += matches.cycles ? "" : " cycles";
  return differences;
}

bool check_file(Runner run, const char* path) {
  constexpr int most_reports = 20;
  int passed = 0;
  int failed = 0;
  std::istringstream lines(read_gzip(path));
  for (std::string line; std::getline(lines, line);) {
    const json source = json::parse(line);
    const std::string differences = name_differences(run(read_vector(source)));
    if (differences.empty()) {
      ++passed;
    } else if (++failed <= most_reports) {
      std::cerr << source.at("name") << " differs in" << differences << '\n';
    }
  }
  std::cout << path << ": " << passed << " passed, " << failed << " failed\n";
  return passed > 0 && failed == 0;
}

}  // namespace
}  // namespace byteyard::emu::vectors

int main(int count, char** arguments) {
  namespace vectors = byteyard::emu::vectors;
  const vectors::Runner run = count > 2 ? vectors::find_runner(arguments[1]) : nullptr;
  if (run == nullptr) {
    std::cerr << "usage: cpu_vectors z80|65816|spc700 FILE.jsonl.gz...\n";
    return 2;
  }
  int status = 0;
  for (int file = 2; file < count; ++file) {
    try {
      status |= vectors::check_file(run, arguments[file]) ? 0 : 1;
    } catch (const std::exception& error) {
      std::cerr << arguments[file] << ": " << error.what() << '\n';
      status = 1;
    }
  }
  return status;
}
