#include "emu/cpu/z80/ez80/ez80.h"

#include <gtest/gtest.h>

#include <map>
#include <vector>

namespace byteyard::emu::ez80 {
namespace {

struct SparseBus {
  std::map<Long, Byte> memory;
  std::map<Word, Byte> ports;

  Byte read(Long address) { return memory[address]; }
  void write(Long address, Byte value) { memory[address] = value; }
  Long read_long(Long address) {
    return read(address) | read(address + 1) << 8 | read(address + 2) << 16;
  }
  void write_long(Long address, Long value) {
    put(address, {low(value), high(value), low(value >> 16)});
  }
  Byte in(Word port) { return ports[port]; }
  void out(Word port, Byte value) { ports[port] = value; }
  void put(Long address, const std::vector<Byte>& bytes) {
    for (const Byte byte : bytes) {
      write(address++, byte);
    }
  }
};

class Ez80 : public testing::Test {
 protected:
  Ez80() {
    cpu.adl = true;
    cpu.pc = 0x040000;
    cpu.spl = 0x0B0000;
    cpu.sps = 0x8000;
  }

  // Runs one instruction at PC, and gives its cycles.
  std::uint64_t execute(const std::vector<Byte>& bytes) {
    const std::uint64_t before = cpu.cycles;
    bus.put(cpu.pc, bytes);
    run(cpu, bus, 0);
    return cpu.cycles - before;
  }

  Cpu cpu;
  SparseBus bus;
};

TEST_F(Ez80, WordsAre24BitsInAdlMode) {
  execute({0x21, 0xFF, 0xFF, 0x7F});  // LD HL,$7FFFFF
  execute({0x11, 0x01, 0x00, 0x00});  // LD DE,1
  execute({0xED, 0x5A});              // ADC HL,DE
  EXPECT_EQ(cpu.hl, 0x800000U);
  EXPECT_EQ(cpu.f, flag::sign | flag::overflow | flag::half_carry);
  execute({0x29});  // ADD HL,HL
  EXPECT_EQ(cpu.hl, 0U);
  EXPECT_EQ(cpu.f, flag::sign | flag::overflow | flag::carry);
}

TEST_F(Ez80, Z80ModeLivesInThePageOfMbase) {
  cpu.adl = false;
  cpu.mbase = 0x040000;
  cpu.a = 7;
  execute({0x32, 0x34, 0x12});  // LD ($1234),A
  EXPECT_EQ(bus.read(0x041234), 7);
  execute({0x5B, 0x32, 0x34, 0x12, 0x09});  // LD.LIL ($091234),A
  EXPECT_EQ(bus.read(0x091234), 7);
  cpu.hl = 0x12FFFF;
  execute({0x23});  // INC HL
  EXPECT_EQ(cpu.hl, 0U);
  execute({0xF5});  // PUSH AF
  EXPECT_EQ(bus.read(0x047FFF), 7);
  EXPECT_EQ(cpu.spl, 0x0B0000U);
}

TEST_F(Ez80, AMixedCallUsesBothStacksAndReturns) {
  cpu.mbase = 0x050000;
  execute({0x49, 0xCD, 0x00, 0x20});  // CALL.IS $2000
  EXPECT_FALSE(cpu.adl);
  EXPECT_EQ(cpu.pc, 0x052000U);
  EXPECT_EQ(bus.read_long(cpu.spl), 0x0403U);
  EXPECT_EQ(bus.read_long(0x057FFE), 0x0004U);
  execute({0x49, 0xD7});  // RST.LIS $10
  EXPECT_TRUE(cpu.adl);
  EXPECT_EQ(cpu.pc, 0x10U);
  EXPECT_EQ(bus.read_long(cpu.spl), 0x200202U);
  execute({0x5B, 0xC9});  // RET.L
  EXPECT_EQ(cpu.pc, 0x052002U);
  execute({0x49, 0xC9});
  EXPECT_TRUE(cpu.adl);
  EXPECT_EQ(cpu.pc, 0x040004U);
  EXPECT_EQ(cpu.spl, 0x0B0000U);
  EXPECT_EQ(cpu.sps, 0x8000U);
}

TEST_F(Ez80, AnInterruptWithMadlEntersAdlModeAndComesBack) {
  cpu.adl = false;
  cpu.mbase = 0x040000;
  cpu.madl = cpu.iff1 = true;
  execute({0x76});  // HALT
  interrupt(cpu, bus, 0x060000);
  EXPECT_TRUE(cpu.adl);
  EXPECT_FALSE(cpu.iff1 || cpu.halted);
  execute({0x5B, 0xED, 0x4D});  // RETI.L
  EXPECT_FALSE(cpu.adl);
  EXPECT_EQ(cpu.pc, 0x040001U);
}

TEST_F(Ez80, HasInstructionsThatTheZ80Lacks) {
  cpu.ix = 0x050010;
  cpu.bc = 0xAAFF10;
  execute({0xDD, 0x0F, 0xFD});  // LD (IX-3),BC
  execute({0xDD, 0x31, 0xFD});  // LD IY,(IX-3)
  EXPECT_EQ(cpu.iy, 0xAAFF10U);
  execute({0xED, 0x4C});  // MLT BC
  EXPECT_EQ(cpu.bc, 0x0FF0U);
  execute({0xED, 0x22, 0xF0});  // LEA HL,IX-16
  EXPECT_EQ(cpu.hl, 0x050000U);
  execute({0xED, 0x66, 0x01});  // PEA IY+1
  EXPECT_EQ(bus.read_long(cpu.spl), 0xAAFF11U);
  cpu.a = 0x0F;
  execute({0xED, 0x64, 0xF0});  // TST A,$F0
  EXPECT_NE(cpu.f & flag::zero, 0);
  execute({0xED, 0x39, 0x9E});  // OUT0 ($9E),A
  EXPECT_EQ(bus.ports[0x009E], 0x0F);
}

TEST_F(Ez80, UndocumentedZ80OpcodesTrap) {
  for (const auto& bytes : {std::vector<Byte>{0xCB, 0x30}, {0xDD, 0x00}, {0xED, 0x77}}) {
    execute(bytes);
    EXPECT_EQ(cpu.event, Event::illegal_opcode);
    EXPECT_EQ(cpu.pc, 0x040000U);
  }
}

TEST_F(Ez80, TakesTheCyclesOfTheManual) {
  EXPECT_EQ(execute({0x00}), 1U);                    // NOP
  EXPECT_EQ(execute({0xDD, 0x27, 0x00}), 6U);        // LD HL,(IX+0)
  EXPECT_EQ(execute({0xE5}), 4U);                    // PUSH HL
  EXPECT_EQ(execute({0x34}), 4U);                    // INC (HL)
  EXPECT_EQ(execute({0xED, 0x6C}), 6U);              // MLT HL
  EXPECT_EQ(execute({0xC3, 0x00, 0x00, 0x05}), 5U);  // JP
  EXPECT_EQ(execute({0xCD, 0x00, 0x00, 0x06}), 7U);  // CALL
  EXPECT_EQ(execute({0xC9}), 6U);                    // RET
  EXPECT_EQ(execute({0x20, 0x00}), 3U);              // JR NZ, taken
  EXPECT_EQ(execute({0x28, 0x00}), 2U);              // JR Z, not taken
  cpu.bc = 2;
  const std::uint64_t first_round = execute({0xED, 0xB0});  // LDIR
  EXPECT_EQ(first_round + execute({}), 2U + 3 * 2);
}

}  // namespace
}  // namespace byteyard::emu::ez80
