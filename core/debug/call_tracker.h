#pragma once

#include <cstdint>
#include <vector>

#include "emu/processor.h"

namespace byteyard {

// Follows a processor's calls and returns from some moment on. The stack's depth alone cannot tell
// them, since a routine may push and pop as it likes.
class CallTracker {
 public:
  CallTracker() = default;
  explicit CallTracker(const emu::Processor& processor) : first_depth_(processor.stack_depth()) {}

  void before_step(const emu::Processor& processor);
  void after_step(const emu::Processor& processor);

  // Whether a routine or an interrupt that began since then is still running.
  bool is_in_call() const { return !calls_.empty(); }
  // Whether the routine that was running then has returned.
  bool has_left() const { return has_left_; }

 private:
  std::int64_t first_depth_ = 0;
  std::vector<std::int64_t> calls_;  // The depth at which each was made.
  bool has_left_ = false;

  emu::Address from_ = 0;
  std::int64_t depth_before_ = 0;
  emu::Flow flow_ = emu::Flow::other;
};

}  // namespace byteyard
