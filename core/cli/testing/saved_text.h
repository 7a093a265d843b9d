#pragma once

#include <string>
#include <vector>

#include "core/source/files.h"

namespace byteyard::cli {

// A text file as it was saved. Its encoding, its line ends and every other line stay as they are
// when a line is replaced. Lines count from 1, and keep their first numbers.
class SavedText {
 public:
  explicit SavedText(const Bytes& bytes);

  // As `decode_text` gives it. Empty if there is no such line.
  std::string line(int number) const;
  void replace_line(int number, const std::vector<std::string>& lines);
  std::string bytes() const;

 private:
  struct Line {
    std::string content;
    std::string end;
  };

  std::string encoded(std::string_view text) const;

  std::string byte_order_mark_;
  std::vector<Line> lines_;
};

}  // namespace byteyard::cli
