#pragma once

#include <cstdint>
#include <utility>

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// One of the SPC700's three timers. It works out how far it has come only when it is touched.
// `now` counts the SPC700's cycles.
class Timer {
 public:
  explicit Timer(int prescaler_bits) : prescaler_bits_(prescaler_bits) {}

  void enable(bool is_enabled, std::uint64_t now) {
    catch_up(now);
    if (is_enabled && !is_enabled_) {
      stage_ = counter_ = 0;
    }
    is_enabled_ = is_enabled;
  }

  void set_target(Byte target, std::uint64_t now) {
    catch_up(now);
    target_ = target;
  }

  Byte take_count(std::uint64_t now) {
    catch_up(now);
    return std::exchange(counter_, 0) & 0x0F;
  }

 private:
  void catch_up(std::uint64_t now) {
    const std::uint64_t tick = now >> prescaler_bits_;
    std::uint64_t ticks = tick - std::exchange(last_tick_, tick);
    if (!is_enabled_) {
      return;
    }
    // A stage that is past its target has to wrap round first.
    const unsigned to_target = static_cast<Byte>(target_ - stage_ - 1) + 1;
    if (ticks < to_target) {
      stage_ += ticks;
      return;
    }
    ticks -= to_target;
    const unsigned period = target_ == 0 ? 256 : target_;
    counter_ += 1 + ticks / period;
    stage_ = ticks % period;
  }

  int prescaler_bits_;
  std::uint64_t last_tick_ = 0;
  bool is_enabled_ = false;
  Byte target_ = 0;
  Byte stage_ = 0;
  Byte counter_ = 0;
};

}  // namespace byteyard::emu::snes
