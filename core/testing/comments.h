#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/syntax.h"

namespace byteyard::testing {

// What one line holds of a comment.
struct Comment {
  int line = 0;
  std::string line_text;
  std::size_t begin = 0;  // Its words, without the marks around them.
  std::size_t end = 0;
  std::string opener;
  std::string closer;     // Empty if the line's end closes it.
  bool is_whole = false;  // It both opens and closes on this line.
};

std::vector<std::string_view> split_lines(std::string_view text);

// The comments, as the editor would colour them, that have `wanted` in them.
std::vector<Comment> find_comments(std::string_view text, const Syntax& syntax,
                                   std::string_view wanted);

}  // namespace byteyard::testing
