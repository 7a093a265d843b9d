#pragma once

#include <string>
#include <vector>

namespace byteyard {

enum class Highlight {
  instruction,
  directive,
  register_name,
  function,
  constant,
  label,
  parameter,
  number,
  string,
  operator_sign,
};

// How an editor colours a language. At each position the first of these to match wins: a comment,
// each of `patterns` in order, then `word_pattern`, whose match is looked up in `words`.
struct Syntax {
  struct BlockComment {
    std::string open;
    std::string close;
  };
  struct Pattern {
    Highlight highlight;
    std::string pattern;  // A JavaScript regular expression: no capturing group, no lookbehind.
  };
  struct Words {
    Highlight highlight;
    std::vector<std::string> words;
  };

  bool ignore_case = false;
  std::vector<std::string> line_comments;
  std::vector<BlockComment> block_comments;
  std::vector<Pattern> patterns;
  std::string word_pattern;
  std::vector<Words> words;
  std::string name_signs;  // What a name may hold besides letters, digits and `_`.
};

}  // namespace byteyard
