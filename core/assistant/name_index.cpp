#include "core/assistant/name_index.h"

#include <algorithm>

#include "core/source/text.h"
#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

bool is_in_name(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_';
}

// The statement that defines a name may be all that a language knows.
Span narrowed(const SourceSet& sources, const Declaration& declaration) {
  const Span span = declaration.definition;
  const std::string text = lower_case(span == Span{} ? "" : sources.text_of(span));
  const std::string name = lower_case(last_part_of(declaration.name));
  for (std::size_t at = text.find(name); at != std::string::npos && !name.empty();
       at = text.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    if ((at == 0 || !is_in_name(text[at - 1])) && (end == text.size() || !is_in_name(text[end]))) {
      const std::size_t begin =
          at > 0 && (text[at - 1] == '.' || text[at - 1] == '@') ? at - 1 : at;
      return {span.begin + static_cast<std::uint32_t>(begin),
              span.begin + static_cast<std::uint32_t>(end)};
    }
  }
  return span;
}

}  // namespace

std::string_view last_part_of(std::string_view name) {
  return name.substr(name.find_last_of(".@") + 1);
}

NameIndex::NameIndex(const Executable& attempt)
    : sources_(attempt.sources),
      ignores_case_(attempt.language->syntax().ignore_case),
      is_compiled_(is_compiled(attempt)),
      declarations_(declarations_of(attempt)) {
  for (Declaration& declaration : declarations_) {
    declaration.definition = narrowed(sources_, declaration);
    by_key_[key_of(declaration.name)].push_back(&declaration);
  }
}

std::string NameIndex::key_of(std::string_view name) const {
  return lower_case(last_part_of(name));
}

// By its full name, by some of its scopes, or as its definition writes it.
bool NameIndex::is_spelt(const Declaration& declaration, std::string_view word) const {
  const auto fold = [&](std::string_view text) {
    return ignores_case_ ? lower_case(text) : std::string(text);
  };
  const std::string name = fold(declaration.name);
  const std::string written = fold(word);
  if (word.find_first_of(".@") != std::string_view::npos) {
    return name == written || name.ends_with(is_in_name(word[0]) ? "." + written : written);
  }
  return name == written || (declaration.definition != Span{} &&
                             fold(sources_.text_of(declaration.definition)) == written);
}

// A definition means itself. Then come the variables in scope, then the names under the nearest
// label or scope above, then the rest.
std::uint64_t NameIndex::distance_to(const Declaration& declaration, Span use) const {
  constexpr std::uint64_t rank = std::uint64_t{1} << 32;
  const Span definition = declaration.definition;
  if (definition.holds(use.end)) {
    return 0;
  }
  if (declaration.scope != Span{}) {
    return 2 * rank - definition.begin;
  }
  const std::size_t mark = declaration.name.find_last_of(".@");
  if (mark == std::string::npos || definition == Span{}) {
    return 3 * rank;
  }
  const std::string parent = declaration.name.substr(0, mark);
  if (const auto named = by_key_.find(key_of(parent)); named != by_key_.end()) {
    for (const Declaration* owner : named->second) {
      const Span start = owner->definition;
      if (owner->name == parent && start != Span{} && start.begin <= use.begin &&
          &sources_.file_of(start) == &sources_.file_of(use)) {
        return 2 * rank + use.begin - start.begin;
      }
    }
  }
  return 4 * rank + std::max(use.begin, definition.begin) - std::min(use.begin, definition.begin);
}

const NameIndex::Candidates& NameIndex::candidates_for(Word& word) const {
  static const Candidates none;
  auto named = by_key_.find(key_of(word.text));
  // Assembly beside a compiled program has `_` before the program's names.
  if (named == by_key_.end() && is_compiled_ && word.text.starts_with('_')) {
    word.text.remove_prefix(1);
    named = by_key_.find(key_of(word.text));
  }
  return named == by_key_.end() ? none : named->second;
}

std::uint64_t NameIndex::score_of(const Declaration& declaration, const Word& word) const {
  const bool is_in_sight = declaration.scope == Span{} || declaration.scope.holds(word.span.begin);
  if (!is_in_sight || !is_spelt(declaration, word.text)) {
    return no_match;
  }
  // Of two that differ only in case, the one that is written so wins.
  return 2 * distance_to(declaration, word.span) + (declaration.name.ends_with(word.text) ? 0 : 1);
}

std::vector<const Declaration*> NameIndex::resolve(const Word& word) const {
  Word name = word;
  Candidates best;
  std::uint64_t least = no_match;
  for (const Declaration* candidate : candidates_for(name)) {
    const std::uint64_t score = score_of(*candidate, name);
    if (score < least) {
      least = score;
      best.clear();
    }
    if (score == least && score != no_match) {
      best.push_back(candidate);
    }
  }
  return best;
}

bool NameIndex::means(const Word& word, const Declaration& declaration) const {
  Word name = word;
  const Candidates& all = candidates_for(name);
  const auto own = std::lower_bound(all.begin(), all.end(), &declaration);
  const std::uint64_t score =
      own != all.end() && *own == &declaration ? score_of(declaration, name) : no_match;
  // If any is better, then most often a neighbour is.
  const std::ptrdiff_t middle = own - all.begin();
  for (std::ptrdiff_t reach = 1; score != no_match && reach < std::ssize(all); ++reach) {
    for (const std::ptrdiff_t index : {middle - reach, middle + reach}) {
      if (index >= 0 && index < std::ssize(all) && score_of(*all[index], name) < score) {
        return false;
      }
    }
  }
  return score != no_match;
}

}  // namespace byteyard
