#pragma once

#include <cstdint>
#include <vector>

#include "emu/asb/bytecode.h"

namespace byteyard::emu::asb {

// Follows a program's calls for a debugger, on a machine that may have no stack. A command calls if
// it jumps and keeps the program counter in a register or in memory. It returns if it jumps to what
// a register or memory holds, and that is where a call came from.
class Links {
 public:
  // `command` has ended, and `next` is the one to run.
  void follow(const Bytecode& code, Word command, Word next);
  // After commands have run unseen.
  void forget() { returns_.clear(); }

  // Only its changes have a meaning.
  std::int64_t depth() const { return depth_; }

 private:
  std::vector<Word> returns_;
  std::int64_t depth_ = 0;
};

}  // namespace byteyard::emu::asb
