#include "emu/cpu/z80/z80.h"

#include "tests/emu/cpu/vectors/vector.h"
#include "tests/emu/cpu/z80/flat_bus.h"

namespace byteyard::emu::vectors {
namespace {

z80::Registers read_registers(const State& state) {
  using z80::join;
  const auto number = [&](const char* name) { return state.registers.at(name); };
  z80::Registers cpu;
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

void fill_ram(z80::FlatBus& bus, const State& state) {
  for (const auto& [address, value] : state.ram) {
    bus.ram.at(address) = value;
  }
}

}  // namespace

Matches run_z80(const Vector& vector) {
  z80::FlatBus bus;
  fill_ram(bus, vector.before);
  z80::FlatBus expected_bus = bus;
  fill_ram(expected_bus, vector.after);
  for (const PortAccess& access : vector.ports) {
    bus.input = access.value;
    expected_bus.ports.push_back({access.port, access.value, access.is_write});
  }

  z80::Registers cpu = read_registers(vector.before);
  z80::step(cpu, bus);

  z80::Registers expected = read_registers(vector.after);
  // The vectors record neither of these.
  expected.halted = cpu.halted;
  expected.previous_q = cpu.previous_q;
  return {.registers = cpu == expected,
          .ram = bus.ram == expected_bus.ram,
          .cycles = bus.t_states == vector.cycles,
          .ports = bus.ports == expected_bus.ports};
}

}  // namespace byteyard::emu::vectors
