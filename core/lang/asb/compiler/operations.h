#pragma once

#include <optional>
#include <string>

#include "core/lang/asb/compiler/emitter.h"
#include "core/lang/asb/model.h"

namespace byteyard::asb {

using emu::asb::Operand;
using emu::asb::Window;

// Where a value lies: a window on the words at a cell, or on the value of a virtual register.
struct Place {
  Cell cell = 0;
  const Register* owner = nullptr;  // The virtual register, if it is one.
  std::optional<Window> window;     // If the compiler knows it.
  Cell window_cell = 0;             // Otherwise.
  int length = 0;                   // 0 if only the running program knows it.
  bool is_whole = false;
  bool is_constant = false;
  Operand::Kind kind = Operand::Kind::variable;

  static Place whole(Cell cell, int length) {
    return {.cell = cell, .window = Window{0, length}, .length = length, .is_whole = true};
  }

  bool is_literal() const { return kind != Operand::Kind::variable; }
  bool fits_word() const { return length > 0 && length <= emu::asb::word_bits; }
  emu::asb::Extent extent() const { return {length, is_literal()}; }
};

// Emits each operation on places: on machine words where the lengths are known, right and short
// enough, and otherwise in its general form. No place here is virtual, unless it is only narrowed.
class Operations {
 public:
  Operations(Emitter& emitter, emu::asb::MemoryShape memory) : emitter_(emitter), memory_(memory) {}

  Place literal(const Number& number);
  Place constant(const Number& number, int length);
  Place scratch(int length);
  Place zeroed(int length);
  // If the place is a constant of a machine word.
  std::optional<Word> known_value(const Place& place);

  // The range `'first:second`, or the bit `'first`.
  Place narrow(const Place& place, const Place& first, const std::optional<Place>& second);
  // The same value at the length of `subject`, such as an address. Any other length is a fault.
  Place conform(const Place& value, int length, const std::string& subject);

  // `name` is the built-in function's. One with a single source has it on both sides.
  void calculate(Function function, const std::string& name, const Place& target, const Place& left,
                 const Place& right);
  void move(const Place& target, const Place& source) {
    calculate(Function::move, "&mov", target, source, source);
  }
  void jump_if(Comparison comparison, const Place& left, const Place& right, int label);

  // Emits a fault if not.
  bool require_memory();
  Place load(const Place& address);
  void store(const Place& address, const Place& value);

  // A cell that holds the value, which fits a word. A literal is stretched to `length`.
  Cell word_of(const Place& place, int length);
  Cell window_cell_of(const Place& place);
  void general(Function function, const Place& target, const Place& left = {},
               const Place& right = {}, const std::string& text = "");
  void fail(const std::string& message) { general(Function::fail, {}, {}, {}, message); }

 private:
  void calculate_in_words(Function function, const Place& target, const Place& left,
                          const Place& right);
  void calculate_word_by_word(Function function, const Place& target, const Place& left,
                              const Place& right);
  Place part_of(const Place& place, int index, int length);
  void put_word(const Place& target, Cell value);
  bool memory_fits_words() const;

  Emitter& emitter_;
  emu::asb::MemoryShape memory_;
};

}  // namespace byteyard::asb
