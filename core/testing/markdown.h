#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace byteyard::testing {

struct FencedBlock {
  std::string language;  // The first word of the info string, in lower case.
  int line = 0;          // Of the opening fence.
  std::string text;      // After as many empty lines as keep each line's number.
  // The indent and the quote marks that were taken off each line, by its number.
  std::map<int, std::string> margins;
};

// Also those in lists and quotes.
std::vector<FencedBlock> find_fenced_blocks(std::string_view markdown);

}  // namespace byteyard::testing
