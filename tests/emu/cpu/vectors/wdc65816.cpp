#include "emu/cpu/wdc65816/wdc65816.h"

#include "tests/emu/cpu/vectors/vector.h"

namespace byteyard::emu::vectors {
namespace {

wdc65816::Registers read_registers(const State& state) {
  const auto number = [&](const char* name) { return state.registers.at(name); };
  wdc65816::Registers cpu;
  cpu.emulation = number("e") != 0;
  cpu.set_p(number("p"));
  cpu.a = number("a");
  cpu.x = number("x");
  cpu.y = number("y");
  cpu.s = number("s");
  cpu.d = number("d");
  cpu.pc = number("pc");
  cpu.program_bank = number("pbr");
  cpu.data_bank = number("dbr");
  return cpu;
}

}  // namespace

Matches run_wdc65816(const Vector& vector) {
  SparseBus bus{vector.before.ram};
  wdc65816::Registers cpu = read_registers(vector.before);
  wdc65816::step(cpu, bus);
  return {
      .registers = cpu == read_registers(vector.after) && cpu.p() == vector.after.registers.at("p"),
      .ram = bus.ram == vector.expected_ram(),
      .cycles = bus.cycles == vector.cycles};
}

}  // namespace byteyard::emu::vectors
