#include "core/lang/bass/syntax/marks.h"

#include <algorithm>
#include <initializer_list>

#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

// `name(...)`, and not the `name(...) = ...` of a generator or the `name = (...)` of v18.
bool is_v14_declaration(std::string_view text) {
  const std::size_t open = text.find_first_of("(=");
  if (open == std::string_view::npos || text[open] != '(' || !text.ends_with(')')) {
    return false;
  }
  int depth = 0;
  for (std::size_t index = open; index < text.size(); index += quoted_length(text.substr(index))) {
    depth += static_cast<int>(text[index] == '(') - static_cast<int>(text[index] == ')');
    if (depth == 0) {
      return !trim(text.substr(index + 1)).starts_with('=');
    }
  }
  return true;
}

bool is_v14(std::string_view text) {
  take_prefix(text, "global ");
  const std::string_view word = first_word(text);
  // Every line of a v18 source is asked, and most start with a mnemonic.
  if (word.size() < std::string_view("arch").size()) {
    return false;
  }
  if (is_one_of(word, {"constant", "variable", "evaluate", "define"})) {
    return is_v14_declaration(after_first_word(text));
  }
  return is_one_of(word, {"pushvar", "pullvar", "float32", "float64"}) ||
         (word == "scope" && text.ends_with('{')) || text.starts_with("macro scope ") ||
         text.starts_with("arch \"");
}

bool is_mark(std::string_view text) {
  if (role_of(text) > Role::open_block && text != "}") {
    return true;
  }
  take_prefix(text, "global ");
  const std::string_view word = first_word(text);
  const std::string_view rest = after_first_word(text);
  // Elsewhere these words may be labels, as in `base equ 5`.
  if (rest.empty() || rest[0] == '=' || rest[0] == ':' ||
      is_one_of(lower_case(first_word(rest)), {"equ", "set", "db", "dw", "ds", "defb", "defw"})) {
    return false;
  }
  return word.starts_with("array[") ||
         is_one_of(word,
                   {"arch",    "architecture", "origin",   "base",    "endian",     "output",
                    "insert",  "constant",     "variable", "define",  "evaluate",   "expression",
                    "pushvar", "pullvar",      "enqueue",  "dequeue", "instrument", "tracker",
                    "float32", "float64",      "lda",      "sta",     "ldx",        "ldy",
                    "stx",     "sty",          "stz",      "jsr"});
}

}  // namespace

Dialect detect_dialect(std::span<const Line> lines) {
  const bool has_v14 =
      std::any_of(lines.begin(), lines.end(), [](const Line& line) { return is_v14(line.text); });
  return has_v14 ? Dialect::v14 : Dialect::v18;
}

int count_bass_marks(std::string_view text) {
  Arena arena;
  LineReader reader(text, arena);
  int count = 0;
  for (Line line; reader.read(line);) {
    // What follows a `;` is a comment to other assemblers, and may hold any word.
    const std::size_t begin = line.origin.span.begin;
    const std::size_t before = text.substr(0, begin).find_last_not_of(" \t");
    if ((before == std::string_view::npos || text[before] != ';') && is_mark(line.text)) {
      // No other language names its processor so, and that outweighs many a doubtful line.
      constexpr int weight_of_architecture = 100;
      count +=
          is_one_of(first_word(line.text), {"arch", "architecture"}) ? weight_of_architecture : 1;
    }
  }
  return count;
}

}  // namespace byteyard::bass
