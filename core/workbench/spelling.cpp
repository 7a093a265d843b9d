#include "core/workbench/spelling.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "core/source/edit_distance.h"
#include "core/source/flat_map.h"
#include "core/source/text.h"
#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

constexpr std::size_t shortest_name = 3;

// A cheap bound that spares most names the full count: one edit changes two of these bits at most.
std::uint64_t letters_in(std::string_view name) {
  std::uint64_t letters = 0;
  for (const char letter : name) {
    letters |= std::uint64_t{1} << (lower_case(letter) & 63);
  }
  return letters;
}

// Each with the letters that are in it.
using Words = FlatMap<std::string, std::uint64_t>;

void add(Words& words, std::string_view word) {
  words.add(word, letters_in(word));
}

// Of two that are as near, the first in the alphabet.
std::string_view nearest(std::string_view name, const Words& known) {
  const std::string wanted = lower_case(name);
  const std::uint64_t letters = letters_in(name);
  std::size_t least = std::min<std::size_t>((name.size() + 1) / 4, 3);
  std::string_view best;
  for (const auto& [candidate, its_letters] : known) {
    const auto differing = static_cast<std::size_t>(std::popcount(letters ^ its_letters));
    if (differing > 2 * least || candidate == name ||
        std::max(candidate.size(), name.size()) - std::min(candidate.size(), name.size()) > least) {
      continue;
    }
    if (const std::size_t distance = edit_distance(wanted, lower_case(candidate));
        distance < least || (distance == least && (best.empty() || candidate < best))) {
      least = distance;
      best = candidate;
    }
  }
  return best;
}

struct Vocabulary {
  Words operations;  // What a statement can start with, and what can be called.
  Words values;

  explicit Vocabulary(const Executable& attempt) {
    for (const auto& [highlight, words] : attempt.language->syntax().words) {
      if (highlight == Highlight::instruction || highlight == Highlight::directive ||
          highlight == Highlight::function) {
        for (const std::string& word : words) {
          add(operations, word);
        }
      }
    }
    for (const Declaration& declaration : declarations_of(attempt)) {
      using Kind = Declaration::Kind;
      const bool is_value = declaration.kind == Kind::symbol || declaration.kind == Kind::variable;
      Words& names = is_value ? values : operations;
      add(names, declaration.name);
      // A local name is written with its dot in one language, and without in another.
      if (const std::size_t mark = declaration.name.find_last_of(".@");
          is_value && mark != std::string::npos) {
        add(names, declaration.name.substr(mark));
        add(names, declaration.name.substr(mark + 1));
      }
    }
  }
};

}  // namespace

void suggest_names(const Executable& attempt, std::vector<Diagnostic>& diagnostics) {
  std::optional<Vocabulary> vocabulary;
  for (Diagnostic& diagnostic : diagnostics) {
    const auto& [kind, name] = diagnostic.subject;
    const bool is_operation = kind == Subject::Kind::unknown_operation;
    if ((!is_operation && kind != Subject::Kind::unknown_value) || name.size() < shortest_name ||
        name.size() > longest_compared) {
      continue;
    }
    if (!vocabulary) {
      vocabulary.emplace(attempt);
    }
    // It is spelt well, but is for another processor or is defined too late.
    if (is_operation && vocabulary->operations.contains(name)) {
      continue;
    }
    const std::string_view guess =
        nearest(name, is_operation ? vocabulary->operations : vocabulary->values);
    if (!guess.empty()) {
      diagnostic.message += fmt::format("; did you mean '{}'?", printable(guess));
    }
  }
}

}  // namespace byteyard
