#include "core/testing/difference.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

namespace byteyard::testing {
namespace {

// Past this many pairs of items, all between the first difference and the last is one change.
constexpr std::size_t most_pairs = 4'000'000;

constexpr std::size_t context_lines = 2;
constexpr std::size_t most_lines_of_a_change = 20;
constexpr std::size_t most_changes_shown = 10;
constexpr std::size_t longest_line = 400;

// Splits a change at the items of a longest common subsequence.
std::vector<Change> refine(const Items& expected, const Items& actual, const Change& whole) {
  const std::size_t rows = whole.expected_end - whole.expected_begin;
  const std::size_t columns = whole.actual_end - whole.actual_begin;
  const auto is_same = [&](std::size_t row, std::size_t column) {
    return row < rows && column < columns &&
           expected[whole.expected_begin + row] == actual[whole.actual_begin + column];
  };
  std::vector common(rows + 1, std::vector<std::uint32_t>(columns + 1));
  for (std::size_t row = rows; row-- > 0;) {
    for (std::size_t column = columns; column-- > 0;) {
      common[row][column] = is_same(row, column)
                                ? common[row + 1][column + 1] + 1
                                : std::max(common[row + 1][column], common[row][column + 1]);
    }
  }

  std::vector<Change> changes;
  for (std::size_t row = 0, column = 0; row < rows || column < columns; ++row, ++column) {
    const std::size_t first_row = row;
    const std::size_t first_column = column;
    while ((row < rows || column < columns) && !is_same(row, column)) {
      const bool drops =
          column == columns || (row < rows && common[row + 1][column] >= common[row][column + 1]);
      ++(drops ? row : column);
    }
    if (row > first_row || column > first_column) {
      changes.push_back({whole.expected_begin + first_row, whole.expected_begin + row,
                         whole.actual_begin + first_column, whole.actual_begin + column});
    }
  }
  return changes;
}

std::string show_lines(char sign, const Items& lines, std::size_t begin, std::size_t end) {
  std::string text;
  const std::size_t shown_end = std::min(end, begin + most_lines_of_a_change);
  for (std::size_t index = begin; index < shown_end; ++index) {
    text += fmt::format("    {} {}{}\n", sign, lines[index].substr(0, longest_line),
                        lines[index].size() > longest_line ? "..." : "");
  }
  if (shown_end < end) {
    text += fmt::format("    {} ... and {} more lines\n", sign, end - shown_end);
  }
  return text;
}

}  // namespace

std::vector<Change> find_changes(const Items& expected, const Items& actual) {
  if (expected == actual) {
    return {};
  }
  const auto same = static_cast<std::size_t>(
      std::mismatch(expected.begin(), expected.end(), actual.begin(), actual.end()).first -
      expected.begin());
  Change whole{same, expected.size(), same, actual.size()};
  while (whole.expected_end > same && whole.actual_end > same &&
         expected[whole.expected_end - 1] == actual[whole.actual_end - 1]) {
    --whole.expected_end;
    --whole.actual_end;
  }
  if ((whole.expected_end - same + 1) * (whole.actual_end - same + 1) > most_pairs) {
    return {whole};
  }
  return refine(expected, actual, whole);
}

std::string show_difference(const Items& expected, const Items& actual) {
  const std::vector<Change> changes = find_changes(expected, actual);
  std::string text;
  std::size_t shown = 0;
  for (std::size_t index = 0; index < std::min(changes.size(), most_changes_shown); ++index) {
    const Change& change = changes[index];
    const std::size_t first =
        change.expected_begin - std::min(context_lines, change.expected_begin - shown);
    text += first > shown ? "      ...\n" : "";
    text += show_lines(' ', expected, first, change.expected_begin);
    text += show_lines('-', expected, change.expected_begin, change.expected_end);
    text += show_lines('+', actual, change.actual_begin, change.actual_end);
    const std::size_t next =
        index + 1 < changes.size() ? changes[index + 1].expected_begin : expected.size();
    shown = std::min(next, change.expected_end + context_lines);
    text += show_lines(' ', expected, change.expected_end, shown);
  }
  if (changes.size() > most_changes_shown) {
    text += fmt::format("      ... and {} more differences\n", changes.size() - most_changes_shown);
  }
  return text;
}

std::vector<Items> share_out(const Items& expected, const Items& actual) {
  std::vector<Items> shares(expected.size());
  std::size_t old_index = 0;
  std::size_t new_index = 0;
  const auto keep_until = [&](std::size_t end) {
    while (old_index < end) {
      shares[old_index++].push_back(actual[new_index++]);
    }
  };
  for (const Change& change : find_changes(expected, actual)) {
    keep_until(change.expected_begin);
    // Items are paired off, and any more go with the last expected one before them.
    const std::size_t last = std::max<std::size_t>(change.expected_end, 1) - 1;
    while (new_index < change.actual_end) {
      shares[std::min(old_index++, last)].push_back(actual[new_index++]);
    }
    old_index = change.expected_end;
  }
  keep_until(expected.size());
  return shares;
}

}  // namespace byteyard::testing
