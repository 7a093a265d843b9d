#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/source/diagnostics.h"
#include "core/source/source_set.h"

namespace byteyard::baslike {

struct Word {
  std::string text;
  Span span;
  bool is_quoted = false;
};

// A program is a stream of words. Blanks, line ends, (comments) and quotes part them.
std::vector<Word> split_words(const SourceFile& file, Diagnostics& diagnostics);

// The first character that looks like a space, and so hides that this is one word.
std::optional<char32_t> false_space_in(const Word& word);

}  // namespace byteyard::baslike
