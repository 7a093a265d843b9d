#include "core/lang/basm/assembler/reporter.h"

#include <fmt/format.h>

namespace byteyard::basm {
namespace {

std::string describe(const Frame& frame) {
  if (frame.kind == Frame::Kind::include) {
    return "in the file included here";
  }
  const char* kind = frame.kind == Frame::Kind::macro ? "macro" : "function";
  return fmt::format("in {} '{}', called here", kind, frame.name);
}

}  // namespace

void Reporter::begin_pass() {
  sources_.clear_expansions();
  diagnostics_ = Diagnostics(sources_);
}

Origin Reporter::origin(Span span) {
  std::size_t first_new = frames_.size();
  while (first_new > 0 && frames_[first_new - 1].expansion == no_expansion) {
    --first_new;
  }
  ExpansionId outer = first_new > 0 ? frames_[first_new - 1].expansion : no_expansion;
  for (std::size_t index = first_new; index < frames_.size(); ++index) {
    Frame& frame = frames_[index];
    // A loop runs its lines where they stand, so it is no link of the chain.
    if (frame.kind != Frame::Kind::loop) {
      outer = sources_.add_expansion(
          {describe(frame), {frame.opened_at, outer}, frame.kind != Frame::Kind::include});
    }
    frame.expansion = outer;
  }
  return {span, outer};
}

void Reporter::error(Span span, const Message& message, std::vector<Related> related) {
  if (admits(related)) {
    diagnostics_.error(origin(span), message, related);
  }
}

void Reporter::warning(Span span, const Message& message, std::vector<Related> related) {
  if (admits(related)) {
    diagnostics_.warning(origin(span), message, related);
  }
}

void Reporter::report(const Failure& failure, Span fallback) {
  error(failure.span == Span{} ? fallback : failure.span, failure.message);
  budget_.spend(Budget::steps_per_message);
}

bool Reporter::admits(std::vector<Related>& related) {
  budget_.spend(steps_per_node);
  if (!frames_.empty() && frames_.back().kind == Frame::Kind::loop) {
    related.push_back(
        {fmt::format("in turn {} of this loop", frames_.back().turn), frames_.back().opened_at});
  }
  return !is_muted;
}

}  // namespace byteyard::basm
