#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// The locals that live in registers while a loop runs.
struct Residence {
  int local = 0;
  std::string_view name;  // Of the register.
  bool is_written = false;
};

// Where a function's locals are.
class Frame {
 public:
  explicit Frame(const Function& function);

  // The bytes below IX.
  int size() const { return size_; }
  int offset_of(int local) const { return offsets_[local]; }
  // What to add to IX for an address, if it is a local's and an instruction can reach it.
  std::optional<int> displacement_of(const Expression& address) const;
  // True if nothing but an assignment to its name can change it.
  bool is_private(int local) const { return !function_.locals[local].is_addressed; }

  std::vector<Residence> residences;
  // Empty if the local is in memory.
  std::string_view register_of(std::optional<int> local) const;

 private:
  const Function& function_;
  std::vector<int> offsets_;
  int size_ = 0;
};

constexpr bool is_displacement(int value) {
  return value >= -128 && value <= 127;
}

}  // namespace byteyard::bsimple
