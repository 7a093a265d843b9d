#include "emu/agon/timers.h"

#include <algorithm>

namespace byteyard::emu::agon {
namespace {

constexpr Byte enabled = 0x01;
constexpr Byte restarts = 0x02;
constexpr Byte continuous = 0x10;
constexpr Byte interrupts = 0x40;
constexpr Byte reached_zero = 0x80;

constexpr Byte first_vector = 0x0A;

}  // namespace

Cycles Timers::Timer::divider() const {
  return Cycles{4} << 2 * (control >> 2 & 3);
}

Cycles Timers::Timer::period() const {
  return divider() * (reload == 0 ? 0x10000 : reload);
}

Word Timers::Timer::count(Cycles now) const {
  if ((control & enabled) == 0) {
    return stopped_count;
  }
  return static_cast<Word>((zero_at - now + divider() - 1) / divider());
}

void Timers::Timer::catch_up(Cycles now) {
  if ((control & enabled) == 0 || now < zero_at) {
    return;
  }
  control |= reached_zero;
  if ((control & continuous) != 0) {
    zero_at += ((now - zero_at) / period() + 1) * period();
  } else {
    control &= ~enabled;
    stopped_count = 0;
  }
}

Byte Timers::read(Byte port, Cycles now) {
  Timer& timer = timers_[(port - first_port) / 3];
  timer.catch_up(now);
  Byte value = timer.latched_high;
  if ((port - first_port) % 3 == 0) {
    value = timer.control;
    timer.control &= ~reached_zero;
  } else if ((port - first_port) % 3 == 1) {
    value = low(timer.count(now));
    timer.latched_high = high(timer.count(now));
  }
  plan(now);
  return value;
}

void Timers::write(Byte port, Byte value, Cycles now) {
  Timer& timer = timers_[(port - first_port) / 3];
  timer.catch_up(now);
  switch ((port - first_port) % 3) {
    case 1: z80::set_low(timer.reload, value); break;
    case 2: z80::set_high(timer.reload, value); break;
    default: {
      timer.stopped_count = timer.count(now);
      timer.control = (timer.control & reached_zero) | (value & ~(reached_zero | restarts));
      const bool reloads = (value & restarts) != 0 || timer.stopped_count == 0;
      timer.zero_at = now + (reloads ? timer.period() : timer.stopped_count * timer.divider());
      break;
    }
  }
  plan(now);
}

void Timers::catch_up(Cycles now) {
  if (now >= next_interrupt_) {
    plan(now);
  }
}

void Timers::plan(Cycles now) {
  next_interrupt_ = never;
  pending_vector_.reset();
  Byte vector = first_vector;
  for (Timer& timer : timers_) {
    timer.catch_up(now);
    if ((timer.control & interrupts) != 0) {
      if ((timer.control & reached_zero) != 0) {
        pending_vector_ = pending_vector_.value_or(vector);
      } else if ((timer.control & enabled) != 0) {
        next_interrupt_ = std::min(next_interrupt_, timer.zero_at);
      }
    }
    vector += 2;
  }
}

}  // namespace byteyard::emu::agon
