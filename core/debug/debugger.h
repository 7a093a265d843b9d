#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/debug/call_stack.h"
#include "core/debug/line_table.h"
#include "core/debug/timeline.h"
#include "core/debug/watch_expression.h"
#include "core/debug/watches.h"
#include "core/workbench/run.h"

namespace byteyard {

struct Breakpoint {
  std::string path;
  int line = 0;
  std::string condition;  // Empty for always.
};

struct LineCost {
  std::string path;
  int line = 0;
  std::uint64_t cycles = 0;  // A macro's call has those of its body.
  double share = 0;
};

// A run that can stop at a line and go back. With nothing to look for, it runs whole frames.
//
// The first instruction of a macro is on two lines: the call, and the body's first. The debugger
// stands on one level of that chain, and stepping into the call only moves it down.
class Debugger final : public Run {
 public:
  // Where running stops, besides the breakpoints and watches.
  enum class Goal { none, next_line, next_line_here, caller };
  enum class Past { instruction, line, breakpoint, write };
  enum class Stop { none, goal, breakpoint, watch, beginning };

  explicit Debugger(std::shared_ptr<const Executable> executable, RunOptions options = {});

  Timeline& timeline() { return timeline_; }
  const Timeline& timeline() const { return timeline_; }
  void input(const emu::Input& event) override { timeline_.input(event); }

  // Gives what is wrong with each, or the empty string. One that is wrong is left out.
  std::vector<std::string> set_breakpoints(const std::vector<Breakpoint>& breakpoints);
  void set_watches(std::vector<Watch> watches) { watcher_ = Watcher(std::move(watches)); }
  void set_goal(Goal goal);
  // Throws an ExpressionError.
  std::int64_t evaluate(std::string_view expression) const;

  // Each ends early, and says why, if there is a reason to stop.
  Stop run_frame();
  Stop run_steps(int count);

  // Starts to search backwards. `place` is the word whose last write is wanted.
  void look_for(Past past, emu::Place place = 0);
  // Goes a bounded way back. Call it again while it gives `none`. It lands before the instruction
  // that touched a watched word, so that the line shown is the one to blame.
  Stop go_back();

  std::optional<Location> location() const override;
  // The innermost first: a compiled program's functions, or else the macros that it stands in.
  std::vector<StackFrame> call_stack() const;

  // Turning it on starts afresh. Time outside the source is charged to the line that left it.
  void set_profiling(bool is_on);
  std::vector<LineCost> profile() const;

 private:
  using Chain = LineTable::Chain;

  struct Trap {
    std::string path;
    int line = 0;
    WatchExpression condition;
  };
  struct Search {
    Past past = Past::instruction;
    Moment origin;
    Watcher watcher;
    std::size_t level = 0;
  };
  struct Hit {
    Stop stop = Stop::none;
    Moment moment;
    std::size_t level = 0;
  };

  const Chain& chain() const { return lines_.at(machine().next_instruction()); }
  std::size_t level() const;
  void stand_on(std::size_t level) { chosen_level_ = {timeline_.now(), level}; }
  // The level of the line whose breakpoint holds here.
  std::optional<std::size_t> breakpoint_level() const;
  // What a step counts by: an instruction, or the part of one that fits in a frame.
  static bool completes_step(const Moment& before, const Moment& after) {
    return before.instructions != after.instructions || before.frames != after.frames;
  }

  // debugger.cpp
  bool is_looking() const;
  Stop checked_step();
  bool reaches_goal(emu::Address from, std::int64_t depth_before);
  void charge(const Chain& from, std::uint64_t cycles);

  // debugger_past.cpp
  Hit last_hit_before(const Moment& end);

  Timeline timeline_;
  mutable LineTable lines_;
  std::optional<std::pair<Moment, std::size_t>> chosen_level_;

  std::multimap<emu::Address, Trap> breakpoints_;
  Watcher watcher_;
  bool is_at_start_ = true;
  Search search_;

  Goal goal_ = Goal::none;
  bool is_goal_reached_ = false;
  std::vector<LineTable::Link> left_behind_;  // The goal lies outside these.
  std::optional<std::int64_t> return_depth_;  // While a routine runs whose return is awaited.

  bool is_profiling_ = false;
  const Chain* charged_ = nullptr;
  std::map<int, std::uint64_t> cycles_by_line_;
  std::uint64_t cycles_charged_ = 0;
};

}  // namespace byteyard
