#pragma once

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

}  // namespace byteyard::baslike
