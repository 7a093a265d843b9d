#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/limits.h"
#include "core/source/diagnostics.h"

namespace byteyard::basm {

struct MacroDefinition;

// A macro call, function call, include or loop turn that is under way.
struct Frame {
  enum class Kind : std::uint8_t { macro, function, include, loop };

  Kind kind;
  Span opened_at;
  std::string_view name;
  const MacroDefinition* macro = nullptr;
  std::int64_t turn = 0;
  ExpansionId expansion = no_expansion;  // Made only once a byte or a message needs it.
};

// Knows how the assembler came to the statement that it is at, and says so in each message.
class Reporter {
 public:
  Reporter(SourceSet& sources, Budget& budget)
      : sources_(sources), budget_(budget), diagnostics_(sources) {}

  // Only the last pass's messages count: earlier ones may rest on guesses.
  void begin_pass();
  const Diagnostics& diagnostics() const { return diagnostics_; }

  void enter(const Frame& frame) { frames_.push_back(frame); }
  void leave() { frames_.pop_back(); }
  const std::vector<Frame>& frames() const { return frames_; }

  Origin origin(Span span);
  void error(Span span, const Message& message, std::vector<Related> related = {});
  void warning(Span span, const Message& message, std::vector<Related> related = {});
  // `fallback` is the place if the failure names none.
  void report(const Failure& failure, Span fallback);
  void error_at(Origin origin, std::string_view message) { diagnostics_.error(origin, message); }
  void advise_at(Origin origin, std::string_view message) { diagnostics_.advise(origin, message); }

  bool is_muted = false;

 private:
  bool admits(std::vector<Related>& related);

  SourceSet& sources_;
  Budget& budget_;
  Diagnostics diagnostics_;
  std::vector<Frame> frames_;
};

}  // namespace byteyard::basm
