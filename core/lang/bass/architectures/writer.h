#pragma once

#include <fmt/format.h>

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// What the generators share. Each works a table's text out from its CPU's encoding rules.
namespace byteyard::bass {

class TableWriter {
 public:
  template <typename... Arguments>
  void line(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    add(format, fmt::make_format_args(arguments...));
  }

  void row(std::string_view mnemonic, std::string_view operands, std::string_view tokens);
  // A row for each item of `opcodes`, which is written "clc=18 sec=38". `tail` follows the opcode.
  void rows(std::string_view opcodes, std::string_view operands = {}, std::string_view tail = {});

  std::string take() { return std::move(text_); }

 private:
  void add(fmt::string_view format, fmt::format_args arguments);

  std::string text_;
};

struct Numbered {
  std::string_view name;
  int number;
};

// "add sub and=4 or" counts from 0, and on from any hexadecimal number that it gives.
std::vector<Numbered> numbered(std::string_view names);

// A constant, or an operand's value. Both convert silently, so that encodings read as in a manual.
struct Bits {
  Bits(int value) : constant(value) {}
  Bits(char letter, int right_shift = 0) : field(letter), shift(right_shift) {}

  int constant = 0;
  char field = 0;
  int shift = 0;
  bool is_negated = false;
};

struct Piece {
  int width;
  Bits bits;
};

// Tokens that write the pieces, highest bit first. They must add up to whole bytes.
std::string pack(std::span<const Piece> pieces);
std::string pack(std::initializer_list<Piece> pieces);

}  // namespace byteyard::bass
