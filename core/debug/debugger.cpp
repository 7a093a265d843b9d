#include "core/debug/debugger.h"

#include <algorithm>
#include <utility>

#include "core/workbench/source_index.h"

namespace byteyard {

Debugger::Debugger(std::shared_ptr<const Executable> executable, RunOptions options,
                   Timeline::Keeping keeping)
    : Debugger(std::move(executable), std::move(options.arguments),
               std::make_shared<WatchedStorage>(std::move(options.storage)), keeping) {}

Debugger::Debugger(std::shared_ptr<const Executable> executable, std::string arguments,
                   const std::shared_ptr<WatchedStorage>& storage, Timeline::Keeping keeping)
    : Run(executable, {arguments, storage}),
      first_build_(std::move(executable)),
      arguments_(std::move(arguments)),
      timeline_(machine(), keeping, storage),
      lines_(*first_build_),
      finder_(*first_build_, machine()) {}

void Debugger::patch(std::shared_ptr<const Executable> executable, Revision revision) {
  timeline_.patch(std::move(revision));
  set_breakpoints({});
  set_goal(Goal::none);
  left_behind_.clear();
  profile_ = profile_ ? std::optional(Profile()) : std::nullopt;
  lines_ = LineTable(*executable);
  finder_ = CodeFinder(*executable, machine());
  set_executable(std::move(executable));
}

void Debugger::input(const emu::Input& event) {
  timeline_.input(event);
  if (profile_) {
    profile_->branch_at(timeline_.latest());
  }
}

std::vector<std::string> Debugger::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
  breakpoints_.clear();
  has_side_breakpoints_ = false;
  std::vector<std::string> problems;
  problems.reserve(breakpoints.size());
  for (const Breakpoint& breakpoint : breakpoints) {
    problems.push_back(add_breakpoint(breakpoint));
  }
  return problems;
}

std::string Debugger::add_breakpoint(const Breakpoint& breakpoint) {
  const auto& [path, line, condition] = breakpoint;
  const std::vector<const SourceMap::Entry*> starts = starts_of_line(executable(), path, line);
  std::map<std::size_t, WatchExpression> tests;
  for (const SourceMap::Entry* start : starts) {
    if (const std::optional<std::size_t> owner = processor_of(executable(), *start)) {
      tests.try_emplace(*owner);
    }
  }
  if (tests.empty()) {
    return starts.empty() ? "this line makes no code"
                          : "this line is for a processor that is not emulated";
  }
  try {
    for (auto& [owner, test] : tests) {
      test = condition.empty()
                 ? nullptr
                 : compile_condition(condition, executable(), *machine().processors()[owner]);
    }
  } catch (const ExpressionError& error) {
    return error.what();
  }
  for (const SourceMap::Entry* start : starts) {
    if (const std::optional<std::size_t> owner = processor_of(executable(), *start)) {
      breakpoints_.emplace(start->address, Trap{path, line, *owner, tests[*owner]});
      has_side_breakpoints_ = has_side_breakpoints_ || *owner != 0;
    }
  }
  return {};
}

void Debugger::set_goal(Goal goal) {
  const std::vector<LineTable::Link>& links = chain().links;
  const std::size_t standing = level();
  must_leave_routine_ = goal == Goal::caller && standing == 0;
  const std::size_t count = must_leave_routine_ ? 0 : standing + (goal == Goal::caller ? 0 : 1);
  goal_ = goal;
  left_behind_.assign(links.begin(), links.begin() + std::min(count, links.size()));
  goal_processor_ = goal == Goal::none ? 0 : focus();
  calls_ = CallTracker(processor());
  is_at_start_ = is_at_start_ && goal == Goal::none;
  is_goal_reached_ = goal == Goal::next_line && standing + 1 < links.size();
  if (is_goal_reached_) {
    stand_on(standing + 1);
  }
}

std::int64_t Debugger::evaluate(std::string_view expression) const {
  return compile_expression(expression, executable(), processor())(processor());
}

std::size_t Debugger::level() const {
  const Chain& here = chain();
  if (!chosen_level_ || chosen_level_->first != timeline_.now() || here.links.empty()) {
    return here.first_new;
  }
  return std::min(chosen_level_->second, here.links.size() - 1);
}

std::optional<Location> Debugger::location() const {
  const Chain& here = chain();
  if (here.links.empty()) {
    return focus() == 0 ? Run::location() : std::nullopt;
  }
  return executable().sources.locate(here.links[level()].origin.span);
}

std::vector<StackFrame> Debugger::call_stack() const {
  if (is_compiled(executable())) {
    return walk_stack(executable(), processor());
  }
  const SourceSet& sources = executable().sources;
  const std::vector<LineTable::Link>& links = chain().links;
  std::vector<StackFrame> frames;
  for (std::size_t count = std::min(level() + 1, links.size()); count > 0; --count) {
    const Origin origin = links[count - 1].origin;
    const std::string within = count > 1 ? sources.expansion(origin.expansion).description : "";
    frames.push_back({within.substr(0, within.rfind(',')), sources.locate(origin.span)});
  }
  return frames;
}

std::optional<std::size_t> Debugger::breakpoint_level(std::size_t processor) const {
  const auto [first, last] = breakpoints_.equal_range(finder_.next_of(processor));
  std::optional<std::size_t> found;
  for (auto entry = first; entry != last; ++entry) {
    const Trap& trap = entry->second;
    if (trap.processor != processor ||
        (trap.condition && trap.condition(*machine().processors()[processor]) == 0)) {
      continue;
    }
    const std::vector<LineTable::Link>& links = chain(processor).links;
    const auto link = std::find_if(links.begin(), links.end(), [&](const LineTable::Link& each) {
      return lines_.line(each.line).number == trap.line && lines_.line(each.line).path == trap.path;
    });
    found = std::min<std::size_t>(found.value_or(links.size()), link - links.begin());
  }
  return found;
}

// An instruction that waits or repeats is not arrived at again, but a condition may come true on
// it.
std::optional<std::size_t> Debugger::breakpoint_reached(const Step& step) const {
  return !breakpoints_.empty() && (step.has_arrived || !step.was_trapped)
             ? breakpoint_level(focus())
             : std::nullopt;
}

Debugger::Step Debugger::make_step(std::size_t wanted, Watcher& watcher) {
  const auto processors = machine().processors();
  const bool steps_all = wanted != 0 || has_side_breakpoints_;
  timeline_.deliver_input();
  standings_.resize(steps_all ? processors.size() : 1);
  for (std::size_t index = 0; index < standings_.size(); ++index) {
    standings_[index] = {processors[index]->next_instruction(),
                         !breakpoints_.empty() && breakpoint_level(index)};
  }
  const Moment before = timeline_.now();
  timeline_.step(watcher.before_step(machine()),
                 steps_all ? Timeline::Turn::any_processor : Timeline::Turn::main_processor);
  const auto& [from, was_trapped] = standings_[focus()];
  return {before, timeline_.now(), processor().next_instruction() != from, was_trapped,
          focus() == 0 && watcher.is_hit(machine())};
}

bool Debugger::is_looking() const {
  return !breakpoints_.empty() || !watcher_.is_empty() || goal_ != Goal::none || profile_;
}

Debugger::Stop Debugger::run_frame() {
  if (!is_looking()) {
    is_at_start_ = false;
    timeline_.run_frame();
    return Stop::none;
  }
  const std::uint64_t frame = timeline_.now().frames;
  Stop stop = stop_before_moving();
  for (Step step{.after = timeline_.now()};
       stop == Stop::none && step.after.frames == frame && is_alive();) {
    stop = checked_step(0, step);
  }
  return stop;
}

Debugger::Stop Debugger::run_steps(int count) {
  const std::size_t stepped = focus();
  Stop stop = count > 0 ? stop_before_moving() : Stop::none;
  for (Step step; count > 0 && stop == Stop::none && is_alive();) {
    stop = checked_step(stepped, step);
    count -= focus() == stepped && completes_step(step) ? 1 : 0;
  }
  return stop;
}

Debugger::Stop Debugger::stop_before_moving() {
  if (std::exchange(is_goal_reached_, false)) {
    goal_ = Goal::none;
    return Stop::goal;
  }
  // No step leads to the first instruction.
  const bool is_first =
      std::exchange(is_at_start_, false) && timeline_.now() == timeline_.earliest() && is_alive();
  if (const auto found = is_first ? breakpoint_level(0) : std::nullopt) {
    stand_on(*found);
    return Stop::breakpoint;
  }
  return Stop::none;
}

Debugger::Stop Debugger::checked_step(std::size_t wanted, Step& step) {
  const bool has_goal = goal_ != Goal::none;
  const emu::Processor& pursued = *machine().processors()[goal_processor_];
  const Chain* from = profile_ ? &chain(0) : nullptr;
  if (has_goal) {
    timeline_.deliver_input();
    calls_.before_step(pursued);
  }
  step = make_step(has_goal ? std::max(wanted, goal_processor_) : wanted, watcher_);
  if (profile_) {
    profile_->charge(*from, step.before, step.after);
  }

  Stop stop = Stop::none;
  if (step.has_touched_watch) {
    stop = Stop::watch;
  } else if (const auto found = breakpoint_reached(step)) {
    stand_on(*found);
    stop = Stop::breakpoint;
  } else if (has_goal && focus() == goal_processor_) {
    calls_.after_step(pursued);
    stop = reaches_goal() ? Stop::goal : Stop::none;
  }
  goal_ = stop == Stop::none ? goal_ : Goal::none;
  return stop;
}

bool Debugger::reaches_goal() {
  const std::vector<LineTable::Link>& links = chain().links;
  if (links.empty() || (calls_.is_in_call() && goal_ != Goal::next_line) ||
      (must_leave_routine_ && !calls_.has_left())) {
    return false;
  }
  const std::size_t shared =
      std::mismatch(left_behind_.begin(), left_behind_.end(), links.begin(), links.end()).first -
      left_behind_.begin();
  // The end of a macro call's own line is no new line, but in recursion the same line is.
  const bool is_same_line =
      !left_behind_.empty() && (shared == left_behind_.size() || shared == links.size());
  if (is_same_line && !calls_.is_in_call() && !calls_.has_left()) {
    return false;
  }
  stand_on(is_same_line ? shared - 1 : std::max(shared, chain().first_new));
  return true;
}

void Debugger::set_profiling(bool is_on) {
  if (is_on != profile_.has_value()) {
    profile_ = is_on ? std::optional(Profile()) : std::nullopt;
  }
}

std::vector<LineCost> Debugger::profile() const {
  return profile_ ? profile_->costs(lines_) : std::vector<LineCost>();
}

}  // namespace byteyard
