#pragma once

#include <memory>

#include "emu/cpc/state.h"
#include "emu/cpu/z80/flow.h"
#include "emu/processor.h"

namespace byteyard::emu::cpc {

class Z80View final : public Processor {
 public:
  explicit Z80View(const std::unique_ptr<State>& state) : state_(state) {}

  std::uint64_t instructions() const override { return state_->instructions; }

  std::vector<Register> registers() const override {
    const z80::Registers& cpu = state_->board.cpu;
    return {{"AF", 16, cpu.af(), {}, "SZ.H.PNC"},
            {"BC", 16, cpu.bc},
            {"DE", 16, cpu.de},
            {"HL", 16, cpu.hl},
            {"IX", 16, cpu.ix},
            {"IY", 16, cpu.iy},
            {"SP", 16, cpu.sp},
            {"PC", 16, cpu.pc},
            {"AF'", 16, cpu.alternate_af},
            {"BC'", 16, cpu.alternate_bc},
            {"DE'", 16, cpu.alternate_de},
            {"HL'", 16, cpu.alternate_hl},
            {"I", 8, cpu.i},
            {"R", 8, cpu.r},
            {"IM", 2, cpu.interrupt_mode},
            {"IFF1", 1, cpu.iff1 ? 1U : 0U},
            {"IFF2", 1, cpu.iff2 ? 1U : 0U}};
  }

  Address next_instruction() const override {
    return state_->board.memory.locate(state_->board.cpu.pc);
  }

  ProgramCounter program_counter() const override { return {state_->board.cpu.pc}; }

  std::int64_t stack_depth() const override { return -state_->board.cpu.sp; }

  std::span<const std::uint8_t> memory() const override { return state_->board.memory.ram(); }

  // Past the Z80's addresses lie banks 4 to 7, wherever they are paged.
  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    const Place place = address <= 0xFFFF ? state_->board.memory.locate_ram(address) : address;
    return place < Memory::ram_size ? std::optional(MemoryWord{memory()[place], place})
                                    : std::nullopt;
  }

  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    const Memory& paged = state_->board.memory;
    return address <= 0xFFFF ? std::optional(CodeByte{paged.look(address), paged.locate(address)})
                             : std::nullopt;
  }

  Flow next_flow() const override {
    // A call of the very next instruction is how a program pushes its own address.
    const bool only_pushes =
        z80::is_call(code_byte(0)) && join(code_byte(2), code_byte(1)) == state_->board.cpu.pc + 3;
    return only_pushes ? Flow::other : z80::flow_of(code_byte(0), code_byte(1));
  }

 private:
  const std::unique_ptr<State>& state_;
};

}  // namespace byteyard::emu::cpc
