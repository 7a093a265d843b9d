#include "emu/asb/links.h"

#include <algorithm>
#include <map>

namespace byteyard::emu::asb {
namespace {

constexpr std::size_t most_open_calls = 100'000;

// What a value is made from.
struct Lineage {
  bool has_counter = false;
  bool has_stored_value = false;

  Lineage operator|(Lineage other) const {
    return {has_counter || other.has_counter, has_stored_value || other.has_stored_value};
  }
};

// Reads a command's bytecode from top to bottom, as if no jump within it were taken.
class LineageReader {
 public:
  LineageReader(const Bytecode& code, Word command) : code_(code) {
    for (auto index = code.entries[command]; index < code.entries[command + 1]; ++index) {
      read(code.instructions[index]);
    }
  }

  bool keeps_counter = false;
  bool jumps_to_stored_value = false;

 private:
  void read(const Instruction& now) {
    switch (now.op) {
      case Op::get_counter: set(now.target, {.has_counter = true}); break;
      case Op::set_counter: jumps_to_stored_value |= of(now.left).has_stored_value; break;
      case Op::load: set(now.target, {.has_stored_value = true}); break;
      case Op::store: keeps_counter |= of(now.right).has_counter; break;
      case Op::clear: set(now.target, {}); break;
      case Op::move:
      case Op::sign_extend:
      case Op::extract:
      case Op::read: set(now.target, of(now.left)); break;
      case Op::deposit:
      case Op::write: set(now.target, of(now.target) | of(now.left)); break;
      case Op::general: read(code_.operations[now.target]); break;
      default:
        if (now.op >= Op::add && now.op <= Op::bit_xor) {
          set(now.target, of(now.left) | of(now.right));
        }
    }
  }

  void read(const GeneralOperation& operation) {
    const Lineage left = of(operation.left.cell);
    const Lineage right = of(operation.right.cell);
    if (operation.function == Function::load) {
      set(operation.target.cell, {.has_stored_value = true});
    } else if (operation.function == Function::store) {
      keeps_counter |= right.has_counter;
    } else if (operation.function >= Function::add && operation.function <= Function::bit_xor) {
      set(operation.target.cell, left | right);
    } else if (operation.function <= Function::saturate) {
      set(operation.target.cell, left);
    }
  }

  bool is_register(Cell cell) const {
    return std::any_of(code_.registers.begin(), code_.registers.end(), [&](const NamedCell& each) {
      return cell >= each.cell && (cell - each.cell) * std::int64_t{word_bits} < each.length;
    });
  }

  Lineage of(Cell cell) const {
    const auto found = lineages_.find(cell);
    return found != lineages_.end() ? found->second
                                    : Lineage{.has_stored_value = is_register(cell)};
  }

  void set(Cell cell, Lineage lineage) {
    keeps_counter |= lineage.has_counter && is_register(cell);
    lineages_[cell] = lineage;
  }

  const Bytecode& code_;
  std::map<Cell, Lineage> lineages_;
};

}  // namespace

void Links::follow(const Bytecode& code, Word command, Word next) {
  if (command + 1 >= code.entries.size() ||
      (next == command + 1 && (returns_.empty() || returns_.back() != next))) {
    return;
  }
  const LineageReader reader(code, command);
  if (reader.keeps_counter) {
    if (returns_.size() < most_open_calls) {
      returns_.push_back(command + 1);
      ++depth_;
    }
  } else if (reader.jumps_to_stored_value) {
    const auto call = std::find(returns_.rbegin(), returns_.rend(), next);
    if (call != returns_.rend()) {
      const auto ended = call - returns_.rbegin() + 1;
      depth_ -= ended;
      returns_.resize(returns_.size() - ended);
    } else if (next > 0 && next < code.entries.size() &&
               LineageReader(code, next - 1).keeps_counter) {
      // It ends a call that was made unseen.
      depth_ -= std::ssize(returns_) + 1;
      returns_.clear();
    }
  }
}

}  // namespace byteyard::emu::asb
