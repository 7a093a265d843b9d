// Runs single-instruction vectors in the format of SingleStepTests/z80, given one to a line with
// `cycles` as a count of T-states.

#include <zlib.h>

#include <array>
#include <exception>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>
#include <stdexcept>
#include <string>

#include "emu/cpu/z80/z80.h"
#include "tests/emu/cpu/z80/flat_bus.h"

namespace byteyard::emu::z80 {
namespace {

using nlohmann::json;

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

Registers read_registers(const json& state) {
  const auto number = [&](const char* name) { return state.at(name).get<int>(); };
  Registers cpu;
  cpu.a = number("a");
  cpu.f = number("f");
  cpu.bc = join(number("b"), number("c"));
  cpu.de = join(number("d"), number("e"));
  cpu.hl = join(number("h"), number("l"));
  cpu.ix = number("ix");
  cpu.iy = number("iy");
  cpu.sp = number("sp");
  cpu.pc = number("pc");
  cpu.alternate_af = number("af_");
  cpu.alternate_bc = number("bc_");
  cpu.alternate_de = number("de_");
  cpu.alternate_hl = number("hl_");
  cpu.i = number("i");
  cpu.r = number("r");
  cpu.interrupt_mode = number("im");
  cpu.iff1 = number("iff1") != 0;
  cpu.iff2 = number("iff2") != 0;
  cpu.wz = number("wz");
  cpu.q = number("q");
  cpu.after_ei = number("ei") != 0;
  cpu.after_iff2_read = number("p") != 0;
  return cpu;
}

void fill_ram(FlatBus& bus, const json& state) {
  for (const json& cell : state.at("ram")) {
    bus.ram.at(cell.at(0).get<Word>()) = cell.at(1).get<Byte>();
  }
}

// Names what differs from the vector's final state, or returns nothing.
std::string check(const json& vector) {
  FlatBus bus;
  fill_ram(bus, vector.at("initial"));
  FlatBus expected_bus = bus;
  fill_ram(expected_bus, vector.at("final"));
  for (const json& access : vector.value("ports", json::array())) {
    bus.input = access.at(1).get<Byte>();
    expected_bus.ports.push_back({access.at(0).get<Word>(), bus.input, access.at(2) == "w"});
  }

  Registers cpu = read_registers(vector.at("initial"));
  step(cpu, bus);

  Registers expected = read_registers(vector.at("final"));
  // The vectors record neither of these.
  expected.halted = cpu.halted;
  expected.previous_q = cpu.previous_q;
  std::string differences;
  differences += cpu == expected ? "" : " registers";
  differences += bus.ram == expected_bus.ram ? "" : " ram";
  differences += bus.ports == expected_bus.ports ? "" : " ports";
  differences += bus.t_states == vector.at("cycles").get<int>() ? "" : " cycles";
  return differences;
}

bool check_file(const char* path) {
  constexpr int most_reports = 20;
  int passed = 0;
  int failed = 0;
  std::istringstream lines(read_gzip(path));
  for (std::string line; std::getline(lines, line);) {
    const json vector = json::parse(line);
    const std::string differences = check(vector);
    if (differences.empty()) {
      ++passed;
    } else if (++failed <= most_reports) {
      std::cerr << vector.at("name") << " differs in" << differences << '\n';
    }
  }
  std::cout << passed << " passed, " << failed << " failed\n";
  return passed > 0 && failed == 0;
}

}  // namespace
}  // namespace byteyard::emu::z80

int main(int count, char** arguments) {
  if (count != 2) {
    std::cerr << "usage: z80_vectors FILE.jsonl.gz\n";
    return 2;
  }
  try {
    return byteyard::emu::z80::check_file(arguments[1]) ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << arguments[1] << ": " << error.what() << '\n';
    return 1;
  }
}
