#include "core/debug/call_tracker.h"

namespace byteyard {
namespace {

constexpr emu::Address longest_stack_instruction = 6;
constexpr std::size_t most_calls = 200'000;

}  // namespace

void CallTracker::before_step(const emu::Processor& processor) {
  from_ = processor.next_instruction();
  depth_before_ = processor.stack_depth();
  flow_ = processor.next_flow();
}

void CallTracker::after_step(const emu::Processor& processor) {
  const std::int64_t depth = processor.stack_depth();
  // An interrupt, and firmware that runs natively, show only as a jump that moves the stack.
  const bool has_passed_control = flow_ == emu::Flow::call_or_return ||
                                  processor.next_instruction() - from_ > longest_stack_instruction;
  if (has_passed_control && depth > depth_before_) {
    if (calls_.size() < most_calls) {
      calls_.push_back(depth_before_);
    }
  } else if ((has_passed_control && depth < depth_before_) || flow_ == emu::Flow::computed_jump) {
    // A return ends every call whose return address it leaves off the stack. One that only uses up
    // an address pushed for the purpose ends none.
    std::int64_t own_depth = first_depth_;
    while (!calls_.empty() && depth <= calls_.back()) {
      own_depth = calls_.back();
      calls_.pop_back();
      // A routine that has taken its return address off makes its own calls at this depth too.
      if (depth == own_depth) {
        break;
      }
    }
    has_left_ = has_left_ || (calls_.empty() && depth < own_depth);
  }
}

}  // namespace byteyard
