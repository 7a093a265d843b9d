#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bass/limits.h"
#include "core/lang/bass/syntax/arena.h"
#include "core/source/flat_map.h"

namespace byteyard::bass {

// What a row asks of the size in which an operand is spelled.
enum class Fit : std::uint8_t { any, equal_or_unsized, equal };

struct Field {
  std::string_view following;  // The pattern's text up to the next field.
  std::uint8_t width = 0;
  Fit fit = Fit::any;
};

// One step in writing an instruction.
struct Token {
  enum class Type : std::uint8_t { constant, field, negated, relative, shifted_relative, repeat };

  Type type = Type::constant;
  std::uint8_t field = 0;
  std::uint8_t width = 0;  // In bits.
  std::int8_t shift = 0;   // To the right.
  std::int64_t value = 0;  // A constant, or how far from the instruction a branch counts from.
};

struct Row {
  std::string_view pattern;
  std::string_view opening;  // The pattern's text up to its first field.
  std::span<Field> fields;
  std::span<Token> tokens;
};

struct DataCommand {
  std::string name;
  int size = 0;
};

// The instructions of one CPU, found by mnemonic.
class Table {
 public:
  // `text` is `pattern ;tokens`.
  void add_row(std::string_view text);

  // The first row that `text` matches, with the text of each of its fields in `operands`.
  const Row* match(std::string_view text, std::vector<std::string_view>& operands,
                   Budget& budget) const;

  const std::deque<Row>& rows() const { return rows_; }

  std::optional<bool> is_big_endian;
  std::vector<DataCommand> data_commands;

 private:
  // Most rows of a mnemonic are told from a text by where their opening or their pattern ends.
  struct Candidate {
    const Row* row = nullptr;
    std::uint32_t number = 0;  // Its place in the table.
    std::uint32_t opening_size = 0;
    char opening_end = 0;  // Each is 0 if any letter will do.
    char pattern_end = 0;

    bool may_match(std::string_view text) const {
      return opening_size <= text.size() &&
             (opening_end == 0 || text[opening_size - 1] == opening_end) &&
             (pattern_end == 0 || text.ends_with(pattern_end));
    }
  };

  Arena arena_;
  std::deque<Row> rows_;
  std::vector<Field> new_fields_;
  std::vector<Token> new_tokens_;
  WordMap<std::vector<Candidate>> by_mnemonic_;
  std::vector<Candidate> with_field_in_mnemonic_;
};

// The bits that an operand's spelling declares, or 0.
int spelled_size(std::string_view operand);
std::string_view without_size_prefix(std::string_view operand);

}  // namespace byteyard::bass
