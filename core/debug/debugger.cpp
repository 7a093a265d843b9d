#include "core/debug/debugger.h"

#include <algorithm>
#include <utility>

#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

// A push or a pop is no longer than this, and a call and what it leads to lie further apart.
constexpr emu::Address longest_push = 3;

}  // namespace

Debugger::Debugger(std::shared_ptr<const Executable> executable, RunOptions options)
    : Run(std::move(executable), std::move(options)),
      timeline_(machine()),
      lines_(this->executable()) {}

std::vector<std::string> Debugger::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
  breakpoints_.clear();
  std::vector<std::string> problems;
  for (const auto& [path, line, condition] : breakpoints) {
    const std::vector<emu::Address> addresses = addresses_of_line(executable(), path, line);
    problems.emplace_back(addresses.empty() ? "this line makes no code" : "");
    try {
      const WatchExpression test =
          condition.empty() ? nullptr : compile_expression(condition, executable(), machine());
      for (const emu::Address address : addresses) {
        breakpoints_.emplace(address, Trap{path, line, test});
      }
    } catch (const ExpressionError& error) {
      problems.back() = error.what();
    }
  }
  return problems;
}

void Debugger::set_goal(Goal goal) {
  const std::vector<LineTable::Link>& links = chain().links;
  const std::size_t standing = level();
  const bool leaves_routine = goal == Goal::caller && standing == 0;
  const std::size_t count = leaves_routine ? 0 : standing + (goal == Goal::caller ? 0 : 1);
  goal_ = goal;
  left_behind_.assign(links.begin(), links.begin() + std::min(count, links.size()));
  return_depth_ = leaves_routine ? std::optional(machine().stack_depth() - 1) : std::nullopt;
  is_at_start_ = is_at_start_ && goal == Goal::none;
  is_goal_reached_ = goal == Goal::next_line && standing + 1 < links.size();
  if (is_goal_reached_) {
    stand_on(standing + 1);
  }
}

std::int64_t Debugger::evaluate(std::string_view expression) const {
  return compile_expression(expression, executable(), machine())(machine());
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
  return here.links.empty() ? Run::location()
                            : executable().sources.locate(here.links[level()].origin.span);
}

std::vector<StackFrame> Debugger::call_stack() const {
  if (is_compiled(executable())) {
    return walk_stack(executable(), machine());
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

std::optional<std::size_t> Debugger::breakpoint_level() const {
  const auto [first, last] = breakpoints_.equal_range(machine().next_instruction());
  std::optional<std::size_t> found;
  for (auto entry = first; entry != last; ++entry) {
    const Trap& trap = entry->second;
    if (trap.condition && trap.condition(machine()) == 0) {
      continue;
    }
    const std::vector<LineTable::Link>& links = chain().links;
    const auto link = std::find_if(links.begin(), links.end(), [&](const LineTable::Link& each) {
      return lines_.line(each.line).number == trap.line && lines_.line(each.line).path == trap.path;
    });
    found = std::min<std::size_t>(found.value_or(links.size()), link - links.begin());
  }
  return found;
}

bool Debugger::is_looking() const {
  return !breakpoints_.empty() || !watcher_.is_empty() || goal_ != Goal::none || is_profiling_;
}

Debugger::Stop Debugger::run_frame() {
  if (!is_looking()) {
    is_at_start_ = false;
    timeline_.run_frame();
    return Stop::none;
  }
  const std::uint64_t frame = timeline_.now().frames;
  Stop stop = Stop::none;
  while (stop == Stop::none && timeline_.now().frames == frame && is_alive()) {
    stop = checked_step();
  }
  return stop;
}

Debugger::Stop Debugger::run_steps(int count) {
  Stop stop = Stop::none;
  while (count > 0 && stop == Stop::none && is_alive()) {
    const Moment before = timeline_.now();
    stop = checked_step();
    count -= completes_step(before, timeline_.now()) ? 1 : 0;
  }
  return stop;
}

Debugger::Stop Debugger::checked_step() {
  if (std::exchange(is_goal_reached_, false)) {
    goal_ = Goal::none;
    return Stop::goal;
  }
  // No step leads to the first instruction.
  const bool is_first =
      std::exchange(is_at_start_, false) && timeline_.now() == timeline_.earliest();
  if (const auto found = is_first ? breakpoint_level() : std::nullopt) {
    stand_on(*found);
    return Stop::breakpoint;
  }
  const emu::Address from = machine().next_instruction();
  const std::int64_t depth = machine().stack_depth();
  const std::uint64_t cycles = is_profiling_ ? timeline_.now().cycles : 0;
  timeline_.deliver_input();
  timeline_.step(watcher_.before_step(machine()));
  if (is_profiling_) {
    charge(lines_.at(from), timeline_.now().cycles - cycles);
  }

  Stop stop = Stop::none;
  if (watcher_.is_hit(machine())) {
    stop = Stop::watch;
  } else if (const auto found =
                 machine().next_instruction() != from ? breakpoint_level() : std::nullopt) {
    stand_on(*found);
    stop = Stop::breakpoint;
  } else if (goal_ != Goal::none && reaches_goal(from, depth)) {
    stop = Stop::goal;
  }
  goal_ = stop == Stop::none ? goal_ : Goal::none;
  return stop;
}

// A call or an interrupt is a jump that deepens the stack, and a return is one that does the
// reverse.
bool Debugger::reaches_goal(emu::Address from, std::int64_t depth_before) {
  const std::int64_t depth = machine().stack_depth();
  const bool has_jumped = machine().next_instruction() - from > longest_push;
  if (return_depth_ && has_jumped && depth < depth_before && depth <= *return_depth_) {
    return_depth_.reset();
  } else if (!return_depth_ && goal_ != Goal::next_line && has_jumped && depth > depth_before) {
    return_depth_ = depth_before;
  }
  if (return_depth_ || chain().links.empty()) {
    return false;
  }
  const std::vector<LineTable::Link>& links = chain().links;
  const std::size_t shared =
      std::mismatch(left_behind_.begin(), left_behind_.end(), links.begin(), links.end()).first -
      left_behind_.begin();
  // The end of a call's own line is no new line.
  if (!left_behind_.empty() && (shared == left_behind_.size() || shared == links.size())) {
    return false;
  }
  stand_on(std::max(shared, chain().first_new));
  return true;
}

void Debugger::set_profiling(bool is_on) {
  if (std::exchange(is_profiling_, is_on) != is_on) {
    cycles_by_line_.clear();
    cycles_charged_ = 0;
  }
}

void Debugger::charge(const Chain& from, std::uint64_t cycles) {
  charged_ = from.links.empty() ? charged_ : &from;
  if (charged_ == nullptr) {
    return;
  }
  cycles_charged_ += cycles;
  const std::vector<LineTable::Link>& links = charged_->links;
  for (auto link = links.begin(); link != links.end(); ++link) {
    const auto is_same_line = [&](const LineTable::Link& outer) {
      return outer.line == link->line;
    };
    if (std::none_of(links.begin(), link, is_same_line)) {
      cycles_by_line_[link->line] += cycles;
    }
  }
}

std::vector<LineCost> Debugger::profile() const {
  std::vector<LineCost> costs;
  for (const auto& [index, cycles] : cycles_by_line_) {
    if (cycles > 0) {
      costs.push_back({lines_.line(index).path, lines_.line(index).number, cycles,
                       static_cast<double>(cycles) / static_cast<double>(cycles_charged_)});
    }
  }
  return costs;
}

}  // namespace byteyard
