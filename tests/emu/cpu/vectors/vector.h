#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace byteyard::emu::vectors {

using Memory = std::map<std::uint32_t, std::uint8_t>;

struct State {
  std::map<std::string, int> registers;
  Memory ram;
};

struct PortAccess {
  std::uint16_t port = 0;
  std::uint8_t value = 0;
  bool is_write = false;
};

// A CPU before and after one instruction.
struct Vector {
  State before;
  State after;
  std::vector<PortAccess> ports;
  int cycles = 0;

  Memory expected_ram() const {
    Memory ram = after.ram;
    ram.insert(before.ram.begin(), before.ram.end());
    return ram;
  }
};

// Which parts of the outcome were as the vector says.
struct Matches {
  bool registers = false;
  bool ram = false;
  bool cycles = false;
  bool ports = true;
};

// A memory of any size that holds only the bytes which a vector names or a CPU writes.
struct SparseBus {
  Memory ram;
  int cycles = 0;

  std::uint8_t read(std::uint32_t address) {
    ++cycles;
    const auto cell = ram.find(address);
    return cell == ram.end() ? 0 : cell->second;
  }

  void write(std::uint32_t address, std::uint8_t value) {
    ++cycles;
    ram[address] = value;
  }

  std::uint8_t fetch(std::uint32_t address) { return read(address); }
  void idle(int count = 1) { cycles += count; }
  void halted() {}
};

Matches run_spc700(const Vector& vector);
Matches run_wdc65816(const Vector& vector);
Matches run_z80(const Vector& vector);

}  // namespace byteyard::emu::vectors
