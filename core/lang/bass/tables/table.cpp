#include "core/lang/bass/tables/table.h"

#include <algorithm>
#include <array>

#include "core/lang/bass/syntax/text.h"
#include "core/lang/bass/tables/row_parser.h"

namespace byteyard::bass {
namespace {

constexpr std::string_view size_prefixes = "<>^?:";
constexpr std::array<int, 5> prefix_sizes = {8, 16, 24, 32, 64};

template <typename Item>
std::span<Item> keep(Arena& arena, const std::vector<Item>& items) {
  const std::span<Item> kept = arena.make_array<Item>(items.size());
  std::copy(items.begin(), items.end(), kept.begin());
  return kept;
}

// A field takes the shortest text that lets the rest match. Only text that can be one expression
// is tried: its brackets pair up, and it has no comma outside them.
bool match_fields(std::span<const Field> fields, std::string_view text, std::string_view* operands,
                  Budget& budget) {
  if (fields.empty()) {
    return text.empty();
  }
  const std::string_view following = fields[0].following;
  const std::string_view ending = fields.back().following;
  if (text.size() < ending.size() ||
      !begins_with(text.substr(text.size() - ending.size()), ending)) {
    return false;
  }
  budget.spend(text.size() / Budget::bytes_per_step + fields.size() - 1);
  int depth = 0;
  for (std::size_t length = 0; depth >= 0;) {
    const std::string_view rest = text.substr(length);
    const bool may_end_here = fields.size() > 1 || rest.size() == following.size();
    if (depth == 0 && may_end_here && begins_with(rest, following) &&
        match_fields(fields.subspan(1), rest.substr(following.size()), operands + 1, budget)) {
      *operands = text.substr(0, length);
      return true;
    }
    if (rest.empty() || (rest[0] == ',' && depth == 0)) {
      break;
    }
    depth += static_cast<int>(rest[0] == '(' || rest[0] == '[');
    depth -= static_cast<int>(rest[0] == ')' || rest[0] == ']');
    length += rest[0] == '\'' || rest[0] == '"' ? quoted_length(rest) : 1;
  }
  return false;
}

bool fits(const Field& field, std::string_view operand) {
  if (field.fit == Fit::any) {
    return true;
  }
  const int size = spelled_size(operand);
  return size == field.width || (size == 0 && field.fit == Fit::equal_or_unsized);
}

bool matches(const Row& row, std::string_view text, std::vector<std::string_view>& operands,
             Budget& budget) {
  if (!begins_with(text, row.opening)) {
    return false;
  }
  operands.resize(row.fields.size());
  return match_fields(row.fields, text.substr(row.opening.size()), operands.data(), budget) &&
         std::equal(row.fields.begin(), row.fields.end(), operands.begin(), fits);
}

}  // namespace

void Table::add_row(std::string_view text) {
  const std::size_t separator = text.find(';');
  Row row{.pattern = arena_.keep(trim(text.substr(0, separator)))};
  row.opening = parse_pattern(row.pattern, new_fields_);
  parse_tokens(text.substr(separator + 1), new_fields_, new_tokens_);
  row.fields = keep(arena_, new_fields_);
  row.tokens = keep(arena_, new_tokens_);

  const std::string_view mnemonic = first_word(row.pattern);
  auto& list =
      mnemonic.size() > row.opening.size() ? with_field_in_mnemonic_ : by_mnemonic_[mnemonic];
  const auto last_of = [](std::string_view part) { return part.empty() ? '\0' : part.back(); };
  const auto number = static_cast<std::uint32_t>(rows_.size());
  list.push_back({&rows_.emplace_back(row), number, static_cast<std::uint32_t>(row.opening.size()),
                  last_of(row.opening),
                  last_of(row.fields.empty() ? row.opening : row.fields.back().following)});
}

const Row* Table::match(std::string_view text, std::vector<std::string_view>& operands,
                        Budget& budget) const {
  std::span<const Candidate> named;
  std::span<const Candidate> unnamed = with_field_in_mnemonic_;
  if (const auto* found = by_mnemonic_.find(first_word(text))) {
    named = *found;
  }
  budget.spend((named.size() + unnamed.size()) / 8);
  while (!named.empty() || !unnamed.empty()) {
    auto& earlier = unnamed.empty() || (!named.empty() && named[0].number < unnamed[0].number)
                        ? named
                        : unnamed;
    if (earlier[0].may_match(text) && matches(*earlier[0].row, text, operands, budget)) {
      return earlier[0].row;
    }
    earlier = earlier.subspan(1);
  }
  return nullptr;
}

int spelled_size(std::string_view operand) {
  if (without_size_prefix(operand).size() < operand.size()) {
    return prefix_sizes[size_prefixes.find(operand[0])];
  }
  int digit_bits = 0;
  if (take_prefix(operand, "$") || take_prefix(operand, "0x")) {
    digit_bits = 4;
  } else if (take_prefix(operand, "%") || take_prefix(operand, "0b")) {
    digit_bits = 1;
  }
  const auto is_in_radix = [&](char letter) { return digit_value(letter) < 1 << digit_bits; };
  const bool is_lone = std::all_of(operand.begin(), operand.end(), is_in_radix);
  return is_lone ? digit_bits * static_cast<int>(operand.size()) : 0;
}

std::string_view without_size_prefix(std::string_view operand) {
  const bool has_prefix = !operand.empty() && std::find(size_prefixes.begin(), size_prefixes.end(),
                                                        operand[0]) != size_prefixes.end();
  return operand.substr(has_prefix ? 1 : 0);
}

}  // namespace byteyard::bass
