#pragma once

#include <string_view>
#include <vector>

namespace byteyard::bsimple {

// What one line of assembly defines and may refer to. This is all that linking needs to know.
struct AssemblyLine {
  std::string_view label;               // Empty if it has none, or a local one.
  std::vector<std::string_view> words;  // The others, outside quotes and the comment.
  std::string_view included_path;
};

AssemblyLine scan_line(std::string_view line);

std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace byteyard::bsimple
