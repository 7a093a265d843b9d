#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/workbench/run.h"
#include "core/workbench/timeline.h"
#include "core/workbench/watch_expression.h"

namespace byteyard {

struct Breakpoint {
  std::string path;
  int line = 0;
  std::string condition;  // Empty for always.
};

struct LineCost {
  std::string path;
  int line = 0;
  std::uint64_t cycles = 0;
};

// A run that can stop at a line and go back. With nothing to look for, it runs whole frames.
class Debugger final : public Run {
 public:
  // Where running stops, besides the breakpoints and watches.
  enum class Goal { none, next_line, next_line_here, caller };
  enum class Past { instruction, line, breakpoint, change };
  enum class Stop { none, goal, breakpoint, watch, beginning };

  explicit Debugger(std::shared_ptr<const Executable> executable, RunOptions options = {});

  Timeline& timeline() { return timeline_; }
  const Timeline& timeline() const { return timeline_; }
  void input(const emu::Input& event) override { timeline_.input(event); }

  // Gives what is wrong with each, or the empty string. One that is wrong is left out.
  std::vector<std::string> set_breakpoints(const std::vector<Breakpoint>& breakpoints);
  // Bytes of the machine's memory, whose changes stop the run.
  void set_watches(std::vector<emu::Address> addresses) { watches_ = std::move(addresses); }
  void set_goal(Goal goal);
  // Throws an ExpressionError.
  std::int64_t evaluate(std::string_view expression) const;

  // Each ends early, and says why, if there is a reason to stop.
  Stop run_frame();
  Stop run_steps(int count);

  // Starts to search backwards. `address` is the byte whose last change is wanted.
  void look_for(Past past, emu::Address address = 0);
  // Goes a bounded way back. Call it again while it gives `none`. It lands before the instruction
  // that made a change, so that the line shown is the one to blame.
  Stop go_back();

  // Turning it on starts afresh. Time outside the source is charged to the line that left it.
  void set_profiling(bool is_on);
  std::vector<LineCost> profile() const;

 private:
  static constexpr int no_line = -1;

  struct Search {
    Past past = Past::instruction;
    emu::Address address = 0;
    Moment origin;
  };

  int line_at(emu::Address address);
  bool is_at_breakpoint(emu::Address address) const;
  std::uint64_t digest_of(std::span<const emu::Address> addresses) const;
  bool is_looking() const;
  Stop checked_step();
  bool reaches_goal(emu::Address from, emu::Address to, std::int64_t depth_before);
  std::pair<Stop, Moment> last_hit_before(const Moment& end);

  Timeline timeline_;
  std::multimap<emu::Address, WatchExpression> breakpoints_;
  std::vector<emu::Address> watches_;
  bool is_at_start_ = true;
  Search search_;

  Goal goal_ = Goal::none;
  int goal_line_ = no_line;                   // The line to be left.
  std::optional<std::int64_t> return_depth_;  // While a routine runs whose return is awaited.

  std::vector<LineCost> lines_;
  std::map<std::pair<std::string, int>, int> line_numbers_;
  std::unordered_map<emu::Address, int> lines_by_address_;
  bool is_profiling_ = false;
  int charged_line_ = no_line;
};

}  // namespace byteyard
