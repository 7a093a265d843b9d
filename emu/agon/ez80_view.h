#pragma once

#include <memory>

#include "emu/agon/computer.h"
#include "emu/cpu/z80/flow.h"
#include "emu/processor.h"

namespace byteyard::emu::agon {

class Ez80View final : public Processor {
 public:
  explicit Ez80View(const std::unique_ptr<Computer>& computer) : computer_(computer) {}

  std::uint64_t instructions() const override { return cpu().instructions; }

  std::vector<Register> registers() const override {
    const ez80::Cpu& state = cpu();
    return {{"AF", 16, state.af(), {}, "SZ.H.PNC"},
            {"BC", 24, state.bc},
            {"DE", 24, state.de},
            {"HL", 24, state.hl},
            {"IX", 24, state.ix},
            {"IY", 24, state.iy},
            {"SPL", 24, state.spl},
            {"SPS", 16, state.sps},
            {"PC", 24, state.pc},
            {"AF'", 16, state.alternate_af},
            {"BC'", 24, state.alternate_bc},
            {"DE'", 24, state.alternate_de},
            {"HL'", 24, state.alternate_hl},
            {"MB", 8, state.mbase >> 16},
            {"I", 16, state.i},
            {"R", 8, state.r()},
            {"ADL", 1, state.adl ? 1U : 0U},
            {"MADL", 1, state.madl ? 1U : 0U},
            {"IFF1", 1, state.iff1 ? 1U : 0U},
            {"IFF2", 1, state.iff2 ? 1U : 0U}};
  }

  Address next_instruction() const override { return cpu().pc; }

  ProgramCounter program_counter() const override { return {cpu().pc, cpu().adl}; }

  std::int64_t stack_depth() const override { return -std::int64_t{cpu().spl} - cpu().sps; }

  std::span<const std::uint8_t> memory() const override {
    return computer_->hardware.board.memory();
  }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    if (address >= ram_end && address - chip_ram_start >= chip_ram_size) {
      return std::nullopt;
    }
    return MemoryWord{computer_->hardware.board.look(address),
                      address >= ram_start ? std::optional<Place>(address) : std::nullopt};
  }

  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    const std::optional<MemoryWord> word = peek(address);
    return word ? std::optional(CodeByte{static_cast<Byte>(word->value), address}) : std::nullopt;
  }

  Flow next_flow() const override {
    const Byte first = code_byte(0);
    const bool is_suffix = first == 0x40 || first == 0x49 || first == 0x52 || first == 0x5B;
    if (is_suffix) {
      return z80::flow_of(code_byte(1), code_byte(2));
    }
    // A call of the very next instruction is how a program pushes its own address.
    const auto next = static_cast<std::uint16_t>(cpu().pc + (cpu().adl ? 4 : 3));
    const bool only_pushes = z80::is_call(first) && z80::join(code_byte(2), code_byte(1)) == next;
    return only_pushes ? Flow::other : z80::flow_of(first, code_byte(1));
  }

 private:
  const ez80::Cpu& cpu() const { return computer_->hardware.board.cpu; }

  const std::unique_ptr<Computer>& computer_;
};

}  // namespace byteyard::emu::agon
