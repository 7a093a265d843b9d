#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "emu/baslike/state.h"

namespace byteyard::emu::baslike {

inline constexpr std::size_t deepest_calls = 100'000;

// Runs bytecode on a state. It trusts nothing in the bytecode: what makes no sense is a fault.
class Interpreter {
 public:
  Interpreter(std::span<const std::uint8_t> code, State& state, std::string& text)
      : code_(code), state_(state), text_(text) {}

  // Runs until the cycle counter reaches `cycle`, or the program stops.
  void run_until(std::uint64_t cycle);

 private:
  void execute(const Instruction& instruction);
  void select(int& index, const char* name, std::int32_t cell);
  void divide(std::int32_t divisor);
  void branch(bool holds);
  void call(const Instruction& instruction);
  void leave();
  void print_value(Operand operand);
  void print_text(std::uint32_t size);
  void print_cells();
  void print(const std::string& line);

  Instruction fetch();
  std::int32_t value_of(Operand operand);
  std::int32_t& write_cell() { return state_.cells[state_.write_index]; }
  void fail(std::string message);

  std::span<const std::uint8_t> code_;
  State& state_;
  std::string& text_;
  Address current_ = 0;
};

}  // namespace byteyard::emu::baslike
