#include "emu/baslike/accesses.h"

namespace byteyard::emu::baslike {

void foresee_accesses(std::span<const std::uint8_t> code, const State& state, AccessLog& log) {
  const auto slot = [&](std::size_t index) {
    const std::size_t start = state.next + index * slot_size;
    return start + slot_size <= code.size() ? decode(&code[start]) : Instruction{};
  };
  const auto add = [&](int cell, bool is_write) {
    log.push_back({static_cast<Place>(cell), is_write});
  };
  const Instruction first = slot(0);
  for (std::size_t index = 0; index <= first.count; ++index) {
    const auto [source, value] = slot(index).operand;
    if (source == Source::write_cell || source == Source::read_cell) {
      add(source == Source::write_cell ? state.write_index : state.read_index, false);
    } else if (source == Source::cell) {
      add(value, false);
    }
  }
  const Operation operation = first.operation;
  if (operation >= Operation::add && operation <= Operation::if_greater) {
    add(state.write_index, false);
  }
  if (operation >= Operation::set && operation <= Operation::negate) {
    add(state.write_index, true);
  }
  if (operation >= Operation::print_cells && operation <= Operation::restore_cells) {
    for (int cell = 0; cell < cell_count; ++cell) {
      add(cell, operation == Operation::restore_cells);
    }
  }
}

}  // namespace byteyard::emu::baslike
