#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/asb/window.h"
#include "emu/image.h"

// What an ASB source compiles to: the machine that it defines, and its program with each command
// expanded for its arguments. `Image::bytecode` holds a `std::shared_ptr<const Bytecode>`.
namespace byteyard::emu::asb {

// The index of a word. Constants and registers count up from 0. A negative one counts back from the
// end of the running frame, which holds locals and scratch values.
using Cell = std::int32_t;

// These work on machine words, with every length checked by the compiler.
enum class Op : std::uint8_t {
  move,  // target = left
  add,   // target = (left + right) & mask, and so on
  subtract,
  multiply,
  divide,
  remainder,
  bit_and,
  bit_or,
  bit_xor,
  sign_extend,  // From `shift` bits.
  extract,      // target = left >> shift & mask
  deposit,      // The reverse.
  read,         // target = the window `right` of the words at `left`
  write,        // The window `right` of the words at `target` = left
  refer,        // target = the window `right` of the words at `left`, as a window from cell 0
  clear,        // `mask` words from `target` on.
  load,         // target = memory[left]
  store,        // memory[left] = right
  jump,         // To instruction number `target`.
  jump_if_equal,
  jump_if_unequal,
  jump_if_less,
  jump_if_at_most,
  call,  // Routine number `target`, with its arguments from `left` on.
  leave,
  get_counter,
  set_counter,
  end_command,
  general,  // General operation number `target`.
  stop,
};

struct Instruction {
  Op op = Op::stop;
  std::uint8_t shift = 0;
  Cell target = 0;
  Cell left = 0;
  Cell right = 0;
  Word mask = 0;
};

// These take values of any length, and check the lengths as they run.
enum class Function : std::uint8_t {
  move,
  bit_not,
  sign_extend,
  zero_extend,
  add,
  add_with_carry,
  subtract,
  subtract_with_borrow,
  multiply,
  divide,
  remainder,
  bit_and,
  bit_or,
  bit_xor,

  conform,      // A move into what `text` names, such as an address.
  truncate,     // A move of as many bits as fit.
  saturate,     // The target cell = left, or the greatest word.
  compare,      // The target cell = 0, 1 or 2 for less, equal or greater.
  length,       // target = the length of left
  narrow,       // The target cell = the range 'left:right of the target's window.
  make_window,  // The target cell = a window of `left` bits.
  load,
  store,

  print_text,
  end_line,       // Prints a line end, unless the last character was one.
  print_decimal,  // With a sign if the right cell is not 0.
  print_signed,
  print_hexadecimal,
  print_octal,
  print_binary,
  print_character,
  read_character,
  poll_character,
  get_key,
  wait_frame,
  report_statistics,
  report_memory,
  fail,
  fail_assertion,
};

struct Operand {
  // A literal has the least length that holds it, and stretches to the length that is wanted.
  enum class Kind : std::uint8_t { variable, literal, negative_literal };

  Cell cell = 0;
  Cell window = 0;  // The cell that holds its packed window.
  Kind kind = Kind::variable;
};

struct GeneralOperation {
  Function function = Function::fail;
  Operand target;
  Operand left;
  Operand right;
  std::uint32_t text = 0;
};

struct Extent {
  int length = 0;
  bool is_literal = false;

  constexpr bool suits(int wanted) const {
    return is_literal ? length <= wanted : length == wanted;
  }
};

// The length that an arithmetic function works at. One with a single source has it on both sides.
constexpr int source_length(Function function, int target, Extent left, Extent right) {
  if (function == Function::move || function == Function::bit_not) {
    return target;
  }
  return left.is_literal ? right.length : left.length;
}

constexpr int result_length(Function function, int target, int source) {
  switch (function) {
    case Function::sign_extend:
    case Function::zero_extend: return std::max(target, source);
    case Function::add_with_carry:
    case Function::subtract_with_borrow: return source + 1;
    case Function::multiply: return 2 * source;
    default: return source;
  }
}

constexpr bool lengths_agree(Function function, int target, Extent left, Extent right) {
  const int source = source_length(function, target, left, right);
  return left.suits(source) && right.suits(source) &&
         target == result_length(function, target, source);
}

// A body that is called, where expanding it in place would never end or would grow too large.
struct Routine {
  std::uint32_t entry = 0;
  std::uint32_t frame_size = 0;
  std::uint32_t argument_count = 0;  // In words. They are copied to the end of its frame.
};

inline constexpr std::uint32_t no_site = ~std::uint32_t{0};
inline constexpr Address no_address = ~Address{0};

// A statement, as one expansion reached it. The program's commands have the addresses from 0, and
// the statements of bodies follow.
struct Site {
  Address address = no_address;
  std::uint32_t caller = no_site;
  std::uint32_t body_name = 0;  // A text. Empty in the program itself.
};

struct NamedCell {
  std::string name;
  Cell cell = 0;
  int length = 0;
};

struct CellRun {
  Cell first = 0;
  int count = 0;
};

struct MemoryShape {
  int word_length = 0;  // 0 if there is no memory.
  int address_length = 0;
};

// A word of memory for each pixel, by rows.
struct Screen {
  int width = 0;
  int height = 0;
  Word address = 0;
  std::vector<std::uint32_t> colours;  // As 0xRRGGBB. If empty, a word is its own colour.
  std::vector<std::uint32_t> picture;  // Its words at power-on, or none.
};

struct Bytecode {
  std::vector<Instruction> instructions;
  std::vector<std::uint32_t> instruction_sites;
  std::vector<Site> sites;
  std::vector<GeneralOperation> operations;
  std::vector<Routine> routines;
  std::vector<std::string> texts;
  // Where each command of the program starts, then where the code that follows its end does.
  std::vector<std::uint32_t> entries;
  Address first_instruction = 0;  // The instructions' addresses follow those of the statements.

  std::vector<Word> cells;           // Constants and registers at power-on.
  std::vector<CellRun> variables;    // Those of them that are no constants.
  std::size_t longest_constant = 1;  // In words.
  std::uint32_t frame_size = 0;
  std::vector<NamedCell> registers;
  std::vector<NamedCell> tallies;  // How often each kind of command has run.
  int counter_length = word_bits;
  MemoryShape memory;
  std::optional<Screen> screen;
};

}  // namespace byteyard::emu::asb
