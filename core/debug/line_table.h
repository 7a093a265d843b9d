#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/workbench/build.h"

namespace byteyard {

// The lines that each instruction belongs to, worked out when a run first comes to it.
class LineTable {
 public:
  struct Line {
    std::string path;
    int number = 0;
  };

  // One visit to a line: the lines of a macro are visited once for each call.
  struct Link {
    int line = 0;  // Its place in the table.
    Origin origin;

    bool operator==(const Link& other) const {
      return line == other.line && origin.expansion == other.origin.expansion;
    }
  };

  struct Chain {
    // The outermost macro call first. None outside the source, or in a compiler's library.
    std::vector<Link> links;
    // The outermost link that starts at this instruction, or else the last.
    std::size_t first_new = 0;
  };

  explicit LineTable(const Executable& executable);

  // Valid for as long as the table is.
  const Chain& at(emu::Address address);
  const Line& line(int index) const { return lines_[index]; }

 private:
  Chain find_chain(emu::Address address);

  const Executable* executable_;
  bool hides_library_;
  std::vector<Line> lines_;
  std::map<std::pair<std::string, int>, int> indexes_;
  std::unordered_map<emu::Address, Chain> chains_;
};

}  // namespace byteyard
