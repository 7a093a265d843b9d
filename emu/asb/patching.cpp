#include "emu/asb/patching.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace byteyard::emu::asb {
namespace {

template <typename Item, typename Key>
bool are_alike(const std::vector<Item>& first, const std::vector<Item>& second, Key key) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                    [&](const Item& one, const Item& other) { return key(one) == key(other); });
}

// The screen's picture is put in memory at power-on, and is then the program's to change.
bool starts_alike(const Bytecode& from, const Bytecode& to) {
  const auto has_picture = [](const Bytecode& code) {
    return code.screen && !code.screen->picture.empty();
  };
  if (!has_picture(from) || !has_picture(to)) {
    return has_picture(from) == has_picture(to);
  }
  return from.screen->address == to.screen->address && from.screen->picture == to.screen->picture;
}

bool has_same_shape(const Bytecode& from, const Bytecode& to) {
  const auto named = [](const NamedCell& each) { return std::tie(each.name, each.length); };
  const auto routine = [](const Routine& each) {
    return std::tie(each.entry, each.frame_size, each.argument_count);
  };
  return from.entries == to.entries && from.frame_size == to.frame_size &&
         from.counter_length == to.counter_length &&
         from.memory.word_length == to.memory.word_length &&
         from.memory.address_length == to.memory.address_length &&
         are_alike(from.instructions, to.instructions, [](auto& each) { return each.op; }) &&
         are_alike(from.variables, to.variables, [](auto& each) { return each.count; }) &&
         are_alike(from.registers, to.registers, named) &&
         are_alike(from.tallies, to.tallies, named) &&
         are_alike(from.routines, to.routines, routine);
}

class Comparison {
 public:
  Comparison(const Bytecode& from, const Bytecode& to) : from_(from), to_(to) {}

  // A field that is no cell is taken for one, which can only find too many differences.
  bool is_same(const Instruction& first, const Instruction& second) const {
    if (first.op == Op::general) {
      return is_same(from_.operations[first.target], to_.operations[second.target]);
    }
    return first.shift == second.shift && first.mask == second.mask &&
           is_same(first.target, second.target) && is_same(first.left, second.left) &&
           is_same(first.right, second.right);
  }

 private:
  bool is_same(const GeneralOperation& first, const GeneralOperation& second) const {
    return first.function == second.function && is_same(first.target, second.target) &&
           is_same(first.left, second.left) && is_same(first.right, second.right) &&
           from_.texts[first.text] == to_.texts[second.text];
  }

  bool is_same(const Operand& first, const Operand& second) const {
    return first.kind == second.kind && is_same(first.cell, second.cell) &&
           is_same(first.window, second.window);
  }

  bool is_same(Cell first, Cell second) const {
    if (first != second || first < 0) {
      return first == second;
    }
    const auto words = [&](const Bytecode& code) {
      const std::size_t start = std::min<std::size_t>(first, code.cells.size());
      const std::size_t most = std::max(from_.longest_constant, to_.longest_constant);
      return std::span(code.cells).subspan(start, std::min(most, code.cells.size() - start));
    };
    const auto [before, after] = std::pair(words(from_), words(to_));
    return std::equal(before.begin(), before.end(), after.begin(), after.end());
  }

  const Bytecode& from_;
  const Bytecode& to_;
};

}  // namespace

std::optional<std::vector<AddressRange>> compare(const Bytecode& from, const Bytecode& to) {
  if (!has_same_shape(from, to) || !starts_alike(from, to)) {
    return std::nullopt;
  }
  const bool keeps_variables =
      are_alike(from.variables, to.variables, [](auto& each) { return each.first; });
  // A reference that a running command holds counts from the first cell.
  const bool has_references = std::any_of(to.instructions.begin(), to.instructions.end(),
                                          [](auto& each) { return each.op == Op::refer; });
  if (has_references && (!keeps_variables || from.cells.size() != to.cells.size())) {
    return std::nullopt;
  }
  if (!keeps_variables) {
    return std::vector{AddressRange{}};
  }
  const Comparison comparison(from, to);
  std::vector<AddressRange> ranges;
  for (Address index = 0; index < to.instructions.size(); ++index) {
    if (!comparison.is_same(from.instructions[index], to.instructions[index])) {
      ranges.push_back({index, index + 1});
    }
  }
  return ranges;
}

void move_state(State& state, const Bytecode& from, const Bytecode& to) {
  std::vector<Word> cells = to.cells;
  for (std::size_t index = 0; index < to.variables.size(); ++index) {
    std::copy_n(state.cells.begin() + from.variables[index].first, to.variables[index].count,
                cells.begin() + to.variables[index].first);
  }
  cells.insert(cells.end(), state.cells.begin() + std::ssize(from.cells), state.cells.end());
  state.cells = std::move(cells);

  const auto shift = static_cast<std::uint32_t>(to.cells.size() - from.cells.size());
  state.frame_end += shift;
  for (Caller& caller : state.callers) {
    caller.frame_end += shift;
  }
}

std::vector<AddressRange> take_used_instructions(State& state, const Bytecode& code) {
  if (code.entries.empty()) {
    return {AddressRange{}};
  }
  const auto last = static_cast<Address>(code.entries.size() - 1);
  state.begun_commands.mark(static_cast<Address>(state.counter));  // No command leads to the first.
  std::vector<AddressRange> ranges;
  for (const auto& [begin, end] : state.begun_commands.take()) {
    ranges.push_back({code.entries[begin], code.entries[std::min(end, last)]});
  }
  ranges.push_back({code.entries[last]});
  return ranges;
}

}  // namespace byteyard::emu::asb
