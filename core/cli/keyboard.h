#pragma once

#include <string>

namespace byteyard::cli {

// Standard input as a keyboard. While one exists, a terminal hands over each key at once and leaves
// the echo to the program.
class Keyboard {
 public:
  Keyboard();
  ~Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;

  // The whole characters that have been typed. With `wait`, blocks until input comes or closes.
  std::string read(bool wait);
  bool is_closed() const { return is_closed_; }

 private:
  bool is_closed_ = false;
  bool is_terminal_ = false;
  std::string pending_;
};

}  // namespace byteyard::cli
