#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/debug/call_stack.h"
#include "core/debug/call_tracker.h"
#include "core/debug/code_finder.h"
#include "core/debug/line_table.h"
#include "core/debug/profile.h"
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

// A run that can stop at a line and go back. With nothing to look for, it runs whole frames.
//
// The first instruction of a macro is on two lines: the call, and the body's first. The debugger
// stands on one level of that chain, and stepping into the call only moves it down.
//
// It also stands on one processor: the one that moved last. Steps, lines and expressions are of it.
class Debugger final : public Run {
 public:
  // Where running stops, besides the breakpoints and watches.
  enum class Goal { none, next_line, next_line_here, caller };
  enum class Past { instruction, line, breakpoint, write };
  enum class Stop { none, goal, breakpoint, watch, beginning };

  explicit Debugger(std::shared_ptr<const Executable> executable, RunOptions options = {},
                    Timeline::Keeping keeping = Timeline::Keeping::past);

  Timeline& timeline() { return timeline_; }
  const Timeline& timeline() const { return timeline_; }
  void input(const emu::Input& event) override;

  // What it was started with.
  const Executable& first_build() const { return *first_build_; }
  const std::string& arguments() const { return arguments_; }
  // From now on its lines are those of `executable`, in the past too. It has no breakpoints then.
  void patch(std::shared_ptr<const Executable> executable, Revision revision);

  const emu::Processor& processor() const { return *machine().processors()[focus()]; }
  const ProcessorKind& processor_kind() const { return executable().machine->processors[focus()]; }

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
  // that touched a watched word, so that the line shown is the one to blame. If nothing has
  // written the word, it ends where it began.
  Stop go_back();
  // Goes to the nearest moment of this frame at which a breakpoint holds, if there is one.
  Stop seek_nearest_breakpoint();

  std::optional<Location> location() const override;
  // The innermost first: a compiled program's functions, or else the macros that it stands in.
  std::vector<StackFrame> call_stack() const;

  // Turning it on starts afresh. It is of the main processor.
  void set_profiling(bool is_on);
  std::vector<LineCost> profile() const;

 private:
  using Chain = LineTable::Chain;

  struct Trap {
    std::string path;
    int line = 0;
    std::size_t processor = 0;
    WatchExpression condition;
  };
  struct Search {
    Past past = Past::instruction;
    Moment origin;
    Watcher watcher;
    std::size_t level = 0;
    std::size_t processor = 0;
  };
  struct Hit {
    Stop stop = Stop::none;
    Moment moment;
    std::size_t level = 0;
  };

  // One processor's move.
  struct Step {
    Moment before;
    Moment after;
    bool has_arrived = false;  // At another instruction.
    bool was_trapped = false;  // A breakpoint held before it.
    bool has_touched_watch = false;
  };

  Debugger(std::shared_ptr<const Executable> executable, std::string arguments,
           const std::shared_ptr<WatchedStorage>& storage, Timeline::Keeping keeping);

  std::size_t focus() const { return timeline_.last_to_move(); }
  const Chain& chain(std::size_t processor) const { return lines_.at(finder_.next_of(processor)); }
  const Chain& chain() const { return chain(focus()); }
  std::size_t level() const;
  void stand_on(std::size_t level) { chosen_level_ = {timeline_.now(), level}; }
  // The level of the line whose breakpoint holds for a processor.
  std::optional<std::size_t> breakpoint_level(std::size_t processor) const;
  // The same, if the step has led to it.
  std::optional<std::size_t> breakpoint_reached(const Step& step) const;
  // What a step counts by: an instruction, or the part of one that fits in a frame.
  static bool completes_step(const Step& step) {
    return step.before.instructions != step.after.instructions ||
           step.before.frames != step.after.frames || step.after.side_steps > 0;
  }
  // Other processors are only stepped if one of them is `wanted`, or has a breakpoint.
  Step make_step(std::size_t wanted, Watcher& watcher);

  // debugger.cpp
  std::string add_breakpoint(const Breakpoint& breakpoint);
  bool is_looking() const;
  Stop stop_before_moving();
  Stop checked_step(std::size_t wanted, Step& step);
  bool reaches_goal();

  // debugger_past.cpp
  Hit last_hit_before(const Moment& end);

  std::shared_ptr<const Executable> first_build_;
  std::string arguments_;
  Timeline timeline_;
  mutable LineTable lines_;
  mutable CodeFinder finder_;
  std::optional<std::pair<Moment, std::size_t>> chosen_level_;

  std::multimap<emu::Address, Trap> breakpoints_;
  bool has_side_breakpoints_ = false;  // For a processor other than the main one.
  Watcher watcher_;
  std::vector<std::pair<emu::Address, bool>>
      standings_;  // For `make_step`, which allocates nothing.
  bool is_at_start_ = true;
  Search search_;

  Goal goal_ = Goal::none;
  bool is_goal_reached_ = false;
  std::vector<LineTable::Link> left_behind_;  // The goal lies outside these.
  bool must_leave_routine_ = false;
  std::size_t goal_processor_ = 0;
  CallTracker calls_;

  std::optional<Profile> profile_;
};

}  // namespace byteyard
