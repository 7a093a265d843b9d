// Going backwards: a stretch of the past is stepped through again, and the last hit in it wins.

#include <algorithm>

#include "core/debug/debugger.h"

namespace byteyard {
namespace {

constexpr std::uint64_t frames_in_long_search = 8;

constexpr std::size_t innermost = ~std::size_t{0};

}  // namespace

void Debugger::look_for(Past past, emu::Place place) {
  search_ = {past,
             timeline_.now(),
             {},
             level(),
             past == Past::instruction || past == Past::line ? focus() : 0};
  if (past == Past::write || past == Past::breakpoint) {
    search_.watcher = past == Past::write ? Watcher(std::vector{Watch{place}}) : watcher_;
  }
  set_goal(Goal::none);
  is_at_start_ = false;
}

Debugger::Stop Debugger::go_back() {
  const Moment end = timeline_.now();
  if (!is_before(timeline_.earliest(), end)) {
    if (search_.past == Past::write) {
      timeline_.seek(search_.origin);
      stand_on(search_.level);
    }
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

Debugger::Stop Debugger::seek_nearest_breakpoint() {
  const Moment origin = timeline_.now();
  const auto distance = [&](const Moment& moment) {
    return std::max(moment.instructions, origin.instructions) -
           std::min(moment.instructions, origin.instructions);
  };
  timeline_.seek_frame(origin.frames);
  Hit hit{.moment = origin};
  if (const std::optional<std::size_t> found = breakpoint_level(0)) {
    hit = {Stop::breakpoint, timeline_.now(), *found};
  }
  Watcher none;
  for (Step step{.after = timeline_.now()}; step.after.frames == origin.frames && is_alive();) {
    step = make_step(0, none);
    const std::optional<std::size_t> found = breakpoint_reached(step);
    if (found && (hit.stop == Stop::none || distance(step.after) < distance(hit.moment))) {
      hit = {Stop::breakpoint, step.after, *found};
    }
  }
  timeline_.seek(hit.moment);
  stand_on(hit.stop == Stop::none ? chain().first_new : hit.level);
  is_at_start_ = false;
  return hit.stop;
}

Debugger::Hit Debugger::last_hit_before(const Moment& end) {
  const Past past = search_.past;
  const std::size_t sought = search_.processor;
  const auto line_here = [&] {
    const std::vector<LineTable::Link>& links = chain(sought).links;
    return links.empty() ? nullptr : &links[std::min(search_.level, links.size() - 1)];
  };
  Hit hit;
  if (past == Past::instruction && sought == 0) {
    hit = {Stop::goal, timeline_.now(), chain().first_new};
  }
  const LineTable::Link* last_line = line_here();
  std::optional<Moment> last_in_source;
  for (Step step{.after = timeline_.now()}; is_before(step.after, end) && is_alive();) {
    // What the firmware or a library does is blamed on the line that called it.
    if (!search_.watcher.is_empty() && focus() == 0 && !chain().links.empty()) {
      last_in_source = step.after;
    }
    step = make_step(sought, search_.watcher);
    if (step.has_touched_watch) {
      const Moment before{step.before.instructions, step.before.cycles, step.before.frames};
      hit = {Stop::watch, last_in_source.value_or(before), innermost};
    }
    if (!is_before(step.after, search_.origin)) {
      break;
    }
    if (past == Past::breakpoint) {
      if (const std::optional<std::size_t> found = breakpoint_reached(step)) {
        hit = {Stop::breakpoint, step.after, *found};
      }
    } else if (past == Past::instruction && focus() == sought && completes_step(step)) {
      hit = {Stop::goal, step.after, chain().first_new};
    } else if (past == Past::line && focus() == sought && step.has_arrived) {
      const LineTable::Link* line = line_here();
      if (line != nullptr && (last_line == nullptr || *last_line != *line)) {
        hit = {Stop::goal, step.after, search_.level};
        last_line = line;
      }
    }
  }
  return hit;
}

}  // namespace byteyard
