#include "core/workbench/debugger.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

// A push or a pop is no longer than this, and a call and what it leads to lie further apart.
constexpr emu::Address longest_push = 3;

constexpr std::uint64_t frames_in_long_search = 8;

}  // namespace

Debugger::Debugger(std::shared_ptr<const Executable> executable, RunOptions options)
    : Run(std::move(executable), std::move(options)), timeline_(machine()) {}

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
        breakpoints_.emplace(address, test);
      }
    } catch (const ExpressionError& error) {
      problems.back() = error.what();
    }
  }
  return problems;
}

void Debugger::set_goal(Goal goal) {
  goal_ = goal;
  goal_line_ = line_at(machine().next_instruction());
  return_depth_ = goal == Goal::caller ? std::optional(machine().stack_depth() - 1) : std::nullopt;
  is_at_start_ = is_at_start_ && goal == Goal::none;
}

std::int64_t Debugger::evaluate(std::string_view expression) const {
  return compile_expression(expression, executable(), machine())(machine());
}

int Debugger::line_at(emu::Address address) {
  const auto [known, is_new] = lines_by_address_.try_emplace(address, no_line);
  const auto origin = is_new ? executable().program.source_map.origin_of(address) : std::nullopt;
  if (origin && origin->span != Span{}) {
    const Location place = executable().sources.locate(origin->span);
    const auto [numbered, is_new_line] =
        line_numbers_.try_emplace({place.path, place.line}, static_cast<int>(lines_.size()));
    if (is_new_line) {
      lines_.push_back({place.path, place.line});
    }
    known->second = numbered->second;
  }
  return known->second;
}

bool Debugger::is_at_breakpoint(emu::Address address) const {
  const auto [first, last] = breakpoints_.equal_range(address);
  return std::any_of(first, last,
                     [&](const auto& entry) { return !entry.second || entry.second(machine()); });
}

// It differs whenever one byte does, and all but always when several do.
std::uint64_t Debugger::digest_of(std::span<const emu::Address> addresses) const {
  std::uint64_t digest = 0;
  for (const emu::Address address : addresses) {
    const std::span<const std::uint8_t> memory = machine().memory();
    digest = digest * 257 + (address < memory.size() ? memory[address] : 0);
  }
  return digest;
}

bool Debugger::is_looking() const {
  return !breakpoints_.empty() || !watches_.empty() || goal_ != Goal::none || is_profiling_;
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
  for (int done = 0; done < count && stop == Stop::none && is_alive(); ++done) {
    stop = checked_step();
  }
  return stop;
}

Debugger::Stop Debugger::checked_step() {
  const emu::Address from = machine().next_instruction();
  // No step leads to the first instruction.
  if (std::exchange(is_at_start_, false) && is_at_breakpoint(from)) {
    return Stop::breakpoint;
  }
  const std::uint64_t watched = digest_of(watches_);
  const std::int64_t depth = machine().stack_depth();
  const std::uint64_t cycles = is_profiling_ ? timeline_.now().cycles : 0;
  timeline_.step();
  const emu::Address to = machine().next_instruction();

  if (is_profiling_) {
    const int line = line_at(from);
    charged_line_ = line == no_line ? charged_line_ : line;
    if (charged_line_ != no_line) {
      lines_[charged_line_].cycles += timeline_.now().cycles - cycles;
    }
  }
  Stop stop = Stop::none;
  if (digest_of(watches_) != watched) {
    stop = Stop::watch;
  } else if (to != from && is_at_breakpoint(to)) {
    stop = Stop::breakpoint;
  } else if (goal_ != Goal::none && reaches_goal(from, to, depth)) {
    stop = Stop::goal;
  }
  goal_ = stop == Stop::none ? goal_ : Goal::none;
  return stop;
}

// A call or an interrupt is a jump that deepens the stack, and a return is one that does the
// reverse.
bool Debugger::reaches_goal(emu::Address from, emu::Address to, std::int64_t depth_before) {
  const std::int64_t depth = machine().stack_depth();
  const bool has_jumped = to - from > longest_push;
  if (return_depth_ && has_jumped && depth < depth_before && depth <= *return_depth_) {
    return_depth_.reset();
  } else if (!return_depth_ && goal_ != Goal::next_line && has_jumped && depth > depth_before) {
    return_depth_ = depth_before;
  }
  const int line = return_depth_ ? no_line : line_at(to);
  return line != no_line && (line != goal_line_ || goal_ == Goal::caller);
}

void Debugger::look_for(Past past, emu::Address address) {
  search_ = {past, address, timeline_.now()};
  goal_ = Goal::none;
  is_at_start_ = false;
}

Debugger::Stop Debugger::go_back() {
  const Moment end = timeline_.now();
  if (!is_before(timeline_.earliest(), end)) {
    return Stop::beginning;
  }
  const bool is_near = search_.past == Past::instruction || search_.past == Past::line;
  const std::uint64_t first =
      end.frames - std::min(end.frames, is_near ? 1 : frames_in_long_search);
  timeline_.seek_frame(first);
  const auto [stop, moment] = last_hit_before(end);
  if (stop == Stop::none) {
    timeline_.seek_frame(first);
  } else {
    timeline_.seek(moment);
  }
  return stop;
}

std::pair<Debugger::Stop, Moment> Debugger::last_hit_before(const Moment& end) {
  const Past past = search_.past;
  const std::span<const emu::Address> watched =
      past == Past::change
          ? std::span(&search_.address, 1)
          : std::span(watches_).first(past == Past::breakpoint ? watches_.size() : 0);
  std::pair<Stop, Moment> hit;
  int last_line = line_at(machine().next_instruction());
  for (Moment before = timeline_.now(); is_before(before, end) && is_alive();) {
    const emu::Address from = machine().next_instruction();
    const std::uint64_t digest = digest_of(watched);
    timeline_.step();
    const Moment after = timeline_.now();
    const emu::Address to = machine().next_instruction();
    const bool is_earlier = is_before(after, search_.origin);

    if (past == Past::instruction) {
      hit = {Stop::goal, before};
    } else if (digest_of(watched) != digest) {
      hit = {Stop::watch, before};
    }
    if (past == Past::line) {
      const int line = line_at(to);
      if (line != no_line && std::exchange(last_line, line) != line && is_earlier) {
        hit = {Stop::goal, after};
      }
    } else if (past == Past::breakpoint && is_earlier && to != from && is_at_breakpoint(to)) {
      hit = {Stop::breakpoint, after};
    }
    before = after;
  }
  return hit;
}

void Debugger::set_profiling(bool is_on) {
  if (std::exchange(is_profiling_, is_on) != is_on) {
    for (LineCost& line : lines_) {
      line.cycles = 0;
    }
  }
}

std::vector<LineCost> Debugger::profile() const {
  std::vector<LineCost> costs;
  std::copy_if(lines_.begin(), lines_.end(), std::back_inserter(costs),
               [](const LineCost& line) { return line.cycles > 0; });
  return costs;
}

}  // namespace byteyard
