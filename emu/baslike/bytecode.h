#pragma once

#include <cstdint>

// The eight-cell machine's program: a run of 8-byte slots, each an instruction or its data.
namespace byteyard::emu::baslike {

inline constexpr int cell_count = 8;
inline constexpr int most_arguments = 10;
inline constexpr std::uint32_t slot_size = 8;

enum class Operation : std::uint8_t {
  select_write,
  select_read,
  set,
  add,
  multiply,
  divide,
  negate,
  // These three skip the slot after them if they hold, and take the jump that it holds if not.
  if_equal,
  if_less,
  if_greater,
  jump,
  call,         // `count` slots follow, each with the operand of one argument.
  return_with,  // Sets RET and leaves.
  leave,
  print_value,
  print_text,  // `value` bytes follow, padded to whole slots.
  print_cells,
  save_cells,
  restore_cells,
  data,  // Belongs to the instruction before it.
};

enum class Source : std::uint8_t {
  literal,
  write_cell,
  read_cell,
  result,
  argument,  // The one numbered `value`.
  cell,      // The one numbered `value`.
};

struct Operand {
  Source source = Source::literal;
  std::int32_t value = 0;  // For a jump or a call, the address.
};

struct Instruction {
  Operation operation = Operation::data;
  Operand operand;
  std::uint8_t count = 0;
};

constexpr std::uint32_t padded_to_slots(std::uint32_t size) {
  return (size + slot_size - 1) / slot_size * slot_size;
}

// A slot is the operation, the source, the count, a zero, and the value with its low byte first.
constexpr void encode(const Instruction& instruction, std::uint8_t* slot) {
  slot[0] = static_cast<std::uint8_t>(instruction.operation);
  slot[1] = static_cast<std::uint8_t>(instruction.operand.source);
  slot[2] = instruction.count;
  slot[3] = 0;
  for (int index = 0; index < 4; ++index) {
    slot[4 + index] = static_cast<std::uint8_t>(instruction.operand.value >> (8 * index));
  }
}

constexpr Instruction decode(const std::uint8_t* slot) {
  const std::int32_t value = slot[4] | slot[5] << 8 | slot[6] << 16 | slot[7] << 24;
  return {static_cast<Operation>(slot[0]), {static_cast<Source>(slot[1]), value}, slot[2]};
}

}  // namespace byteyard::emu::baslike
