#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/image.h"
#include "emu/inspection.h"

namespace byteyard::emu {

struct Register {
  std::string name;
  int bits = 0;
  std::uint64_t value = 0;
  std::string digits;      // In hexadecimal, if it is wider than 32 bits.
  std::string_view flags;  // If its low byte is flags: a letter for each from the top, or '.'.
};

// What an instruction may do, for telling calls from pushes.
enum class Flow {
  call_or_return,  // If it changes the stack's depth, it has done one of these.
  computed_jump,   // A routine that has popped its return address leaves by one.
  other,
};

// One of a machine's processors, as a debugger sees it. Only the machine makes it run.
class Processor {
 public:
  virtual ~Processor() = default;

  virtual std::uint64_t instructions() const = 0;
  virtual std::vector<Register> registers() const = 0;

  virtual Address next_instruction() const = 0;
  virtual ProgramCounter program_counter() const { return {next_instruction()}; }
  virtual Flow next_flow() const = 0;
  // A number that a call or a push makes larger. Only its changes have a meaning.
  virtual std::int64_t stack_depth() const = 0;

  // The rest is its address space.

  virtual std::span<const std::uint8_t> memory() const = 0;
  // For a memory that is sparse: its first words that are not zero, each named by its address.
  virtual std::vector<Register> words(std::size_t /*most*/) const { return {}; }
  virtual int word_bits() const { return 8; }
  // Nothing if there is no memory at that address.
  virtual std::optional<MemoryWord> peek(std::uint32_t address) const = 0;
  virtual std::optional<CodeByte> code_at(std::uint32_t /*address*/) const { return std::nullopt; }

 protected:
  // 0 where there is none.
  std::uint8_t code_byte(std::uint32_t offset) const {
    return code_at(program_counter().address + offset).value_or(CodeByte{}).value;
  }
};

}  // namespace byteyard::emu
