#pragma once

#include <limits>
#include <utility>

#include "emu/snes/beam.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// The NMI at the start of vertical blank.
class Nmi {
 public:
  void set_vblank(bool in_vblank) {
    flag_ = in_vblank;
    is_pending_ = is_pending_ || (flag_ && is_enabled_);
  }

  // Enabling it while the flag is still up raises it at once.
  void enable(bool is_enabled) {
    is_pending_ = is_pending_ || (flag_ && is_enabled && !is_enabled_);
    is_enabled_ = is_enabled;
  }

  bool take_flag() { return std::exchange(flag_, false); }
  bool is_pending() const { return is_pending_; }
  bool take_pending() { return std::exchange(is_pending_, false); }

 private:
  bool is_enabled_ = false;
  bool flag_ = false;
  bool is_pending_ = false;
};

// The IRQ at a chosen dot, line or both. It knows when it is next due, so nothing polls it.
class IrqTimer {
 public:
  struct Target {
    bool uses_dot = false;
    bool uses_line = false;
    Word dot = 0x1FF;
    Word line = 0x1FF;

    bool holds_all_along(const Beam& beam) const {
      return uses_line && !uses_dot && line == beam.line;
    }
  };

  const Target& target() const { return target_; }

  void aim(const Target& target, const Beam& beam, Clock now) {
    const bool held = target_.holds_all_along(beam);
    target_ = target;
    is_raised_ = is_raised_ && (target.uses_dot || target.uses_line);
    schedule(beam, now);
    if (!held && target.holds_all_along(beam) && due_ == never) {
      is_raised_ = true;
    }
  }

  // An IRQ for one of the last dots is still to come when the next line starts.
  void start_line(const Beam& beam) {
    if (due_ == never) {
      schedule(beam, beam.line_start);
    }
  }

  void fire(const Beam& beam) {
    is_raised_ = true;
    schedule(beam, due_);
  }

  Clock due() const { return due_; }
  bool is_raised() const { return is_raised_; }
  bool acknowledge() { return std::exchange(is_raised_, false); }

 private:
  static constexpr Clock never = std::numeric_limits<Clock>::max();
  static constexpr int last_dot = 339;
  static constexpr int line_delay = 10;
  static constexpr int dot_delay = 14;

  void schedule(const Beam& beam, Clock after) {
    const bool is_on_line = target_.uses_line ? target_.line == beam.line : target_.uses_dot;
    const bool exists = !target_.uses_dot || target_.dot <= last_dot;
    const int place =
        target_.uses_dot ? target_.dot * Beam::clocks_per_dot + dot_delay : line_delay;
    const Clock moment = beam.line_start + place;
    due_ = is_on_line && exists && moment > after ? moment : never;
  }

  Target target_;
  Clock due_ = never;
  bool is_raised_ = false;
};

}  // namespace byteyard::emu::snes
