// Going backwards: a stretch of the past is stepped through again, and the last hit in it wins.

#include <algorithm>

#include "core/debug/debugger.h"

namespace byteyard {
namespace {

constexpr std::uint64_t frames_in_long_search = 8;

constexpr std::size_t innermost = ~std::size_t{0};

}  // namespace

void Debugger::look_for(Past past, emu::Place place) {
  search_ = {past, timeline_.now(), {}, level()};
  if (past == Past::write || past == Past::breakpoint) {
    search_.watcher = past == Past::write ? Watcher(std::vector{Watch{place}}) : watcher_;
  }
  set_goal(Goal::none);
  is_at_start_ = false;
}

Debugger::Stop Debugger::go_back() {
  const Moment end = timeline_.now();
  if (!is_before(timeline_.earliest(), end)) {
    return Stop::beginning;
  }
  const bool is_near = search_.past == Past::instruction || search_.past == Past::line;
  // What is near mostly lies in this very frame.
  timeline_.seek_frame(end.frames - std::min(end.frames, is_near ? 0 : frames_in_long_search));
  if (timeline_.now() == end) {
    timeline_.seek_frame(end.frames - 1);
  }
  const Moment start = timeline_.now();
  const Hit hit = last_hit_before(end);
  timeline_.seek(hit.stop == Stop::none ? start : hit.moment);
  stand_on(hit.stop == Stop::none ? chain().first_new : hit.level);
  return hit.stop;
}

Debugger::Hit Debugger::last_hit_before(const Moment& end) {
  const Past past = search_.past;
  const auto line_here = [&] {
    const std::vector<LineTable::Link>& links = chain().links;
    return links.empty() ? nullptr : &links[std::min(search_.level, links.size() - 1)];
  };
  Hit hit;
  const LineTable::Link* last_line = line_here();
  bool starts_step = true;
  std::optional<Moment> last_in_source;
  for (Moment before = timeline_.now(); is_before(before, end) && is_alive();) {
    const emu::Address from = machine().next_instruction();
    if (past == Past::instruction && starts_step) {
      hit = {Stop::goal, before, chain().first_new};
    }
    // What the firmware or a library does is blamed on the line that called it.
    if (!search_.watcher.is_empty() && !chain().links.empty()) {
      last_in_source = before;
    }
    timeline_.deliver_input();
    timeline_.step(search_.watcher.before_step(machine()));
    const Moment after = timeline_.now();
    if (search_.watcher.is_hit(machine())) {
      hit = {Stop::watch, last_in_source.value_or(before), innermost};
    }
    const bool has_moved_earlier =
        is_before(after, search_.origin) && machine().next_instruction() != from;
    if (past == Past::line && has_moved_earlier) {
      const LineTable::Link* line = line_here();
      if (line != nullptr && (last_line == nullptr || *last_line != *line)) {
        hit = {Stop::goal, after, search_.level};
        last_line = line;
      }
    } else if (past == Past::breakpoint && has_moved_earlier) {
      if (const std::optional<std::size_t> found = breakpoint_level()) {
        hit = {Stop::breakpoint, after, *found};
      }
    }
    starts_step = completes_step(before, after);
    before = after;
  }
  return hit;
}

}  // namespace byteyard
