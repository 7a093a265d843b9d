#pragma once

#include <array>
#include <string>
#include <vector>

#include "emu/cpu/z80/registers.h"

namespace byteyard::emu::z80 {

struct PortAccess {
  Word port = 0;
  Byte value = 0;
  bool is_write = false;

  bool operator==(const PortAccess&) const = default;
};

// 64K of RAM with no wait states, which records what the processor does.
struct FlatBus {
  std::array<Byte, 0x10000> ram{};
  Byte input = 0xFF;  // What ports and an interrupting device answer.
  int t_states = 0;
  std::string cycles;  // A letter for each machine cycle and a dot for each idle T-state.
  std::vector<PortAccess> ports;

  void record(char kind, int length) {
    cycles += kind;
    t_states += length;
  }
  Byte fetch(Word address) {
    record('F', 4);
    return ram[address];
  }
  Byte read(Word address) {
    record('R', 3);
    return ram[address];
  }
  void write(Word address, Byte value) {
    record('W', 3);
    ram[address] = value;
  }
  Byte in(Word port) {
    record('I', 4);
    ports.push_back({port, input, false});
    return input;
  }
  void out(Word port, Byte value) {
    record('O', 4);
    ports.push_back({port, value, true});
  }
  Byte acknowledge() {
    record('A', 6);
    return input;
  }
  void idle(int length) {
    cycles.append(length, '.');
    t_states += length;
  }
  void unassigned(Byte /*opcode*/) { cycles += '?'; }
};

}  // namespace byteyard::emu::z80
