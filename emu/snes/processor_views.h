#pragma once

#include <memory>

#include "emu/cpu/wdc65816/registers.h"
#include "emu/processor.h"
#include "emu/snes/interleaver.h"

namespace byteyard::emu::snes {

class Wdc65816View final : public Processor {
 public:
  Wdc65816View(const std::unique_ptr<Console>& console, const Interleaver& interleaver)
      : console_(console), interleaver_(interleaver) {}

  std::uint64_t instructions() const override {
    const auto& before = interleaver_.before();
    return before ? before->counters.instructions : console_->state().instructions;
  }

  std::vector<Register> registers() const override {
    const wdc65816::Registers& cpu = shown();
    return {{"A", 16, cpu.a},
            {"X", 16, cpu.x},
            {"Y", 16, cpu.y},
            {"S", 16, cpu.s},
            {"D", 16, cpu.d},
            {"DB", 8, cpu.data_bank},
            {"PB", 8, cpu.program_bank},
            {"PC", 16, cpu.pc},
            {"P", 8, cpu.p(), {}, "NVMXDIZC"},
            {"E", 1, cpu.emulation ? 1U : 0U}};
  }

  Address next_instruction() const override { return console_->locate(shown().program_address()); }

  ProgramCounter program_counter() const override {
    const wdc65816::Registers& cpu = shown();
    return {cpu.program_address(), cpu.memory_width == wdc65816::Width::word,
            cpu.index_width == wdc65816::Width::word};
  }

  std::int64_t stack_depth() const override { return -shown().s; }

  std::span<const std::uint8_t> memory() const override { return console_->state().work_ram; }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    return address <= wdc65816::address_mask ? console_->peek(address) : std::nullopt;
  }

  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    return peek(address)
               ? std::optional(CodeByte{console_->peek_code(address), console_->locate(address)})
               : std::nullopt;
  }

  Flow next_flow() const override;

 private:
  const wdc65816::Registers& shown() const {
    return interleaver_.before() ? interleaver_.before()->cpu : console_->state().cpu;
  }

  const std::unique_ptr<Console>& console_;
  const Interleaver& interleaver_;
};

// Its addresses are those of sound RAM, which has no places.
class Spc700View final : public Processor {
 public:
  Spc700View(const std::unique_ptr<Console>& console, const Interleaver& interleaver)
      : console_(console), interleaver_(interleaver) {}

  std::uint64_t instructions() const override { return apu().instructions(); }

  std::vector<Register> registers() const override {
    const spc700::Registers& cpu = apu().cpu();
    return {{"A", 8, cpu.a},   {"X", 8, cpu.x},    {"Y", 8, cpu.y},
            {"SP", 8, cpu.sp}, {"PC", 16, cpu.pc}, {"PSW", 8, cpu.psw(), {}, "NVPBHIZC"}};
  }

  Address next_instruction() const override { return apu().cpu().pc; }
  Flow next_flow() const override;
  std::int64_t stack_depth() const override { return -apu().cpu().sp; }
  std::span<const std::uint8_t> memory() const override { return apu().ram(); }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    return address <= 0xFFFF ? std::optional(MemoryWord{apu().peek(address)}) : std::nullopt;
  }
  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    return address <= 0xFFFF ? std::optional(CodeByte{apu().peek(address), address}) : std::nullopt;
  }

 private:
  const Apu& apu() const { return interleaver_.apu(*console_); }

  const std::unique_ptr<Console>& console_;
  const Interleaver& interleaver_;
};

}  // namespace byteyard::emu::snes
