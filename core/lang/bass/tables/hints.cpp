#include "core/lang/bass/tables/hints.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t most_forms = 4;
constexpr std::size_t longest_compared = 120;

// The edit distance, blind to case, where a field stands for any name or number.
int distance(std::string_view pattern, std::string_view text) {
  pattern = pattern.substr(0, longest_compared);
  text = text.substr(0, longest_compared);
  std::vector<int> costs(text.size() + 1);
  std::iota(costs.begin(), costs.end(), 0);
  for (std::size_t at = 0; at < pattern.size(); at += pattern[at] == '*' ? 3 : 1) {
    const bool is_field = pattern[at] == '*';
    int diagonal = costs[0]++;
    for (std::size_t index = 1; index <= text.size(); ++index) {
      const char letter = text[index - 1];
      const bool is_same = is_field ? is_name_letter(letter) || letter == '$' || letter == '%'
                                    : lower_case(letter) == lower_case(pattern[at]);
      const int cost = std::min({diagonal + (is_same ? 0 : 1), costs[index] + 1,
                                 costs[index - 1] + (is_field && is_same ? 0 : 1)});
      diagonal = std::exchange(costs[index], cost);
    }
  }
  return costs.back();
}

// A slip of a letter or two, or the same letters in another order.
bool is_near(std::string_view known, std::string_view written) {
  return distance(known, written) <= (written.size() > 4 ? 2 : 1) ||
         (written.size() <= longest_compared &&
          std::is_permutation(known.begin(), known.end(), written.begin(), written.end()));
}

std::string written_form(const Row& row) {
  std::string form(row.opening);
  for (const Field& field : row.fields) {
    form += fmt::format("<{} bit{}>{}", field.width, field.width == 1 ? "" : "s", field.following);
  }
  return form;
}

}  // namespace

Hints nearest_forms(const Table& table, std::string_view text) {
  const std::string_view mnemonic = first_word(text);
  Hints hints;
  hints.knows_mnemonic = std::any_of(table.rows().begin(), table.rows().end(), [&](const Row& row) {
    return first_word(row.pattern) == mnemonic;
  });

  std::multimap<int, const Row*> ranked;
  for (const Row& row : table.rows()) {
    const std::string_view word = first_word(row.pattern);
    if (hints.knows_mnemonic ? word == mnemonic : is_near(word, mnemonic)) {
      ranked.emplace(distance(row.pattern, text), &row);
    }
  }
  for (const auto& [cost, row] : ranked) {
    if (hints.forms.size() == most_forms || cost > ranked.begin()->first + 1) {
      break;
    }
    hints.forms.push_back(written_form(*row));
  }
  return hints;
}

}  // namespace byteyard::bass
