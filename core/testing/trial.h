#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/testing/difference.h"
#include "core/testing/script.h"
#include "core/testing/test.h"
#include "core/workbench/run.h"

namespace byteyard::testing {

// Builds a test, runs it if its expectations need that, and checks them. It goes a few frames at a
// time, reads no clock and writes nothing, and any number may go on at once.
class Trial {
 public:
  // The test must outlast it.
  explicit Trial(const Test& test) : test_(test), verdict_(test) {}

  // The first call builds too. False once there is an outcome.
  bool advance(int most_frames);
  // Ends it as a failure.
  void break_off(std::string_view reason);

  std::uint64_t frames() const { return run_ ? run_->machine().counters().frames : 0; }
  Outcome take_outcome();

 private:
  enum class Stage { building, playing, over };

  Expectations all(std::initializer_list<Kind> kinds) const;
  Expectations about_the_run() const;

  void start();
  BuildOptions build_options() const;
  std::string arguments_for(const emu::MachineInfo& machine) const;
  bool should_run(const Program& program);
  bool has_more_to_play() const;
  void play_frame();
  void collect();
  void end_run();
  void check();

  const Test& test_;
  Verdict verdict_;
  Stage stage_ = Stage::building;
  bool is_trusted_ = true;  // What it has put out is fit to be expected.

  std::shared_ptr<const Executable> executable_;
  std::optional<Expectation> reason_to_run_;
  Items printed_;
  std::vector<Diagnostic> messages_;

  std::optional<Run> run_;
  std::vector<Cue> script_;
  std::size_t next_cue_ = 0;
  std::uint64_t last_frame_ = 0;
  bool is_length_stated_ = false;
  bool is_stuck_ = false;
  std::string text_;
};

}  // namespace byteyard::testing
