#include "core/lang/bsimple/optimiser/peephole.h"

#include <algorithm>
#include <set>
#include "core/source/flat_map.h"

namespace byteyard::bsimple {
namespace {

using Instructions = std::vector<Instruction>;

// Each round can expose more to do, but little is left after these.
constexpr int rounds = 3;

// What a pass keeps, packed into the front of the code that it is reading. Most stay where they
// are.
class Kept {
 public:
  explicit Kept(Instructions& code) : code_(code) {}

  std::size_t size() const { return size_; }
  Instruction& from_end(std::size_t distance) { return code_[size_ - 1 - distance]; }
  void drop_last() { --size_; }
  void add(Instruction& instruction) {
    if (Instruction& place = code_[size_++]; &place != &instruction) {
      place = std::move(instruction);
    }
  }
  void finish() { code_.resize(size_); }

 private:
  Instructions& code_;
  std::size_t size_ = 0;
};

bool is_jump(const Instruction& instruction) {
  return instruction.mnemonic == "jp";
}

// JR has only these conditions, and they are the ones that `opposite` knows.
bool is_plain_condition(const std::string& condition) {
  return condition != "po";
}

WordMap<std::size_t> find_labels(const Instructions& code) {
  WordMap<std::size_t> places;
  for (std::size_t index = 0; index < code.size(); ++index) {
    if (code[index].is_label()) {
      places[code[index].first] = index;
    }
  }
  return places;
}

// A jump to a jump goes straight to the second one's target.
void thread_jumps(Instructions& code) {
  WordMap<std::string> onward;
  const Instruction* next = nullptr;
  for (std::size_t index = code.size(); index > 0; --index) {
    const Instruction& instruction = code[index - 1];
    if (!instruction.is_label()) {
      next = &instruction;
    } else if (next != nullptr && next->is("jp", "")) {
      onward[instruction.first] = next->second;
    }
  }
  for (Instruction& instruction : code) {
    if (is_jump(instruction) && onward.contains(instruction.second)) {
      instruction.second = onward[instruction.second];
    }
  }
}

void drop_unreachable(Instructions& code) {
  FlatMap<std::string, bool> targets;
  for (const Instruction& instruction : code) {
    if (is_jump(instruction)) {
      targets.add(instruction.second);
    }
  }
  Kept kept(code);
  bool is_reachable = true;
  for (Instruction& instruction : code) {
    if (instruction.is_label() && !targets.contains(instruction.first)) {
      continue;
    }
    is_reachable = is_reachable || instruction.is_label();
    if (is_reachable) {
      is_reachable = !instruction.is("jp", "") && instruction.mnemonic != "ret";
      kept.add(instruction);
    }
  }
  kept.finish();
}

// Drops a jump to the next instruction, and turns a jump over a jump into one.
void drop_needless_jumps(Instructions& code) {
  Kept kept(code);
  for (Instruction& instruction : code) {
    const std::size_t count = kept.size();
    const auto comes_here = [&](const Instruction& jump) {
      return instruction.is_label() && is_jump(jump) && jump.second == instruction.first;
    };
    if (count > 0 && comes_here(kept.from_end(0))) {
      kept.drop_last();
    } else if (count > 1 && kept.from_end(0).is("jp", "") && comes_here(kept.from_end(1)) &&
               !kept.from_end(1).first.empty() && is_plain_condition(kept.from_end(1).first)) {
      Instruction& jump = kept.from_end(1);
      jump.first = opposite(jump.first);
      jump.second = kept.from_end(0).second;
      kept.drop_last();
    }
    kept.add(instruction);
  }
  kept.finish();
}

// What HL and DE are known to hold, as the operands that would load it. A label forgets all, so a
// loop that waits for an interrupt to change a variable reads it in every round.
class KnownValues {
 public:
  bool is_redundant(const Instruction& instruction) const {
    return (instruction.is("ld", "hl") && hl_.contains(instruction.second)) ||
           (instruction.is("ld", "de") && de_.contains(instruction.second));
  }

  void follow(const Instruction& instruction) {
    const std::string& target = instruction.first;
    if (is_jump(instruction) || instruction.mnemonic == "push" || instruction.mnemonic == "or") {
      return;
    }
    if (instruction.mnemonic == "ex") {
      std::swap(hl_, de_);
    } else if (instruction.is_label() || instruction.mnemonic == "call") {
      hl_.clear();
      de_.clear();
    } else if (target.starts_with('(')) {
      // Any store may overlap any word.
      std::erase_if(hl_, is_memory);
      std::erase_if(de_, is_memory);
      if (instruction.second == "hl" && is_stable(target)) {
        hl_.insert(target);
      }
    } else if (Operands* changed = holder_of(target)) {
      changed->clear();
      if (instruction.mnemonic == "ld" && target.size() == 2 && is_stable(instruction.second)) {
        changed->insert(instruction.second);
      }
    }
  }

 private:
  using Operands = std::set<std::string>;

  static bool is_memory(const std::string& operand) { return operand.starts_with('('); }

  // A constant or a variable, and not a word that a pointer or a bare address picks.
  static bool is_stable(const std::string& operand) {
    return !is_memory(operand) || operand.starts_with("(ix") || operand.starts_with("(_");
  }

  Operands* holder_of(const std::string& name) {
    if (name == "hl" || name == "h" || name == "l") {
      return &hl_;
    }
    return name == "de" || name == "d" || name == "e" ? &de_ : nullptr;
  }

  Operands hl_;
  Operands de_;
};

void drop_redundant_moves(Instructions& code) {
  Kept kept(code);
  KnownValues known;
  for (Instruction& instruction : code) {
    if (known.is_redundant(instruction)) {
      continue;
    }
    known.follow(instruction);
    if (instruction.mnemonic == "ex" && kept.size() > 0 && kept.from_end(0).mnemonic == "ex") {
      kept.drop_last();
    } else {
      kept.add(instruction);
    }
  }
  kept.finish();
}

// Never less than the instruction's true size.
int size_bound(const Instruction& instruction) {
  const auto uses = [&](std::string_view name) {
    return instruction.first.find(name) != std::string::npos ||
           instruction.second.find(name) != std::string::npos;
  };
  const std::string_view mnemonic = instruction.mnemonic;
  if (instruction.is_label()) {
    return 0;
  }
  if (mnemonic == "ld" || mnemonic == "lea") {
    return mnemonic == "lea" || uses("(ix") || uses("(iy") || uses("(hl)") ? 3 : 5;
  }
  return mnemonic == "jp" || mnemonic == "call" ? 4 : 2;
}

void use_relative_jumps(Instructions& code) {
  constexpr int reach = 127;
  std::vector<int> ends;
  ends.reserve(code.size());
  for (const Instruction& instruction : code) {
    ends.push_back((ends.empty() ? 0 : ends.back()) + size_bound(instruction));
  }
  const auto labels = find_labels(code);
  for (std::size_t index = 0; index < code.size(); ++index) {
    Instruction& jump = code[index];
    if (is_jump(jump) && is_plain_condition(jump.first) &&
        std::abs(ends[*labels.find(jump.second)] - ends[index]) <= reach) {
      jump.mnemonic = "jr";
    }
  }
}

}  // namespace

void polish(std::vector<Instruction>& code) {
  for (int round = 0; round < rounds; ++round) {
    thread_jumps(code);
    drop_unreachable(code);
    drop_needless_jumps(code);
  }
  drop_unreachable(code);
  drop_redundant_moves(code);
  use_relative_jumps(code);
}

}  // namespace byteyard::bsimple
