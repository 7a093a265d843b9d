#pragma once

#include <string>
#include <string_view>

namespace byteyard::cli {

// A stranger's program may colour a terminal and move its cursor. It may not send the control
// strings that set the clipboard, the title or a link.
class TerminalGuard {
 public:
  // A sequence may be split between calls.
  std::string filter(std::string_view text);

 private:
  char last_ = 0;
};

}  // namespace byteyard::cli
