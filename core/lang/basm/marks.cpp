#include "core/lang/basm/marks.h"

#include <algorithm>

#include "core/lang/basm/word_list.h"
#include "core/source/text.h"

namespace byteyard::basm {
namespace {

constexpr std::string_view own_directives =
    "org equ defb defw defs defm incbin endm mend endmacro endif rend endr wend endfor iend "
    "endfunction endstruct endmodule ifdef ifndef bankset buildsna run ent nolist";

// Takes the line's next word, in lower case.
std::string take_word(std::string_view& line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t:"), line.size()));
  const std::string_view word = line.substr(0, line.find_first_of(" \t:"));
  line.remove_prefix(word.size());
  return lower_case(word);
}

}  // namespace

int count_marks(std::string_view text) {
  const std::vector<std::string_view> directives = split_words(own_directives);
  const auto is_own = [&](const std::string& word) {
    return std::find(directives.begin(), directives.end(), word) != directives.end();
  };
  int marks = 0;
  int instructions = 0;
  bool names_architecture = false;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const std::string first = take_word(line);
    const std::string second = take_word(line);
    if (first.starts_with("//")) {
      continue;
    }
    marks += first.starts_with(';') || is_own(first) || is_own(second) ? 1 : 0;
    instructions += first == "ld" || first == "ret" || first == "djnz" || first == "call" ? 1 : 0;
    names_architecture = names_architecture || first == "arch" || first == "architecture";
  }
  // An assembler for many CPUs has the Z80's instructions too, but must first be told so.
  return marks + (names_architecture ? 0 : instructions);
}

}  // namespace byteyard::basm
