#include "emu/cpu/spc700/spc700.h"

#include "tests/emu/cpu/vectors/vector.h"

namespace byteyard::emu::vectors {
namespace {

spc700::Registers read_registers(const State& state) {
  const auto number = [&](const char* name) { return state.registers.at(name); };
  spc700::Registers cpu;
  cpu.pc = number("pc");
  cpu.a = number("a");
  cpu.x = number("x");
  cpu.y = number("y");
  cpu.sp = number("sp");
  cpu.set_psw(number("psw"));
  return cpu;
}

}  // namespace

Matches run_spc700(const Vector& vector) {
  SparseBus bus{vector.before.ram};
  spc700::Registers cpu = read_registers(vector.before);
  // SLEEP and STOP never end: their vectors last as long as the recording did.
  do {
    spc700::step(cpu, bus);
  } while (cpu.halted && bus.cycles < vector.cycles);

  spc700::Registers expected = read_registers(vector.after);
  expected.halted = cpu.halted;
  return {.registers = cpu == expected,
          .ram = bus.ram == vector.expected_ram(),
          .cycles = bus.cycles == vector.cycles};
}

}  // namespace byteyard::emu::vectors
