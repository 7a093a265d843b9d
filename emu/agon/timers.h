#pragma once

#include <array>
#include <optional>

#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// The eZ80F92's six programmable reload timers, on the system clock. Each has three ports: control,
// then the low and the high byte of the count (read) or the reload value (write).
class Timers {
 public:
  static constexpr Byte first_port = 0x80;
  static constexpr Byte last_port = 0x91;

  Byte read(Byte port, Cycles now);
  void write(Byte port, Byte value, Cycles now);
  void catch_up(Cycles now);

  Cycles next_interrupt() const { return next_interrupt_; }
  std::optional<Byte> pending_vector() const { return pending_vector_; }
  bool may_interrupt() const { return pending_vector_ || next_interrupt_ != never; }

 private:
  static constexpr Cycles never = ~Cycles{0};

  struct Timer {
    Byte control = 0;
    Word reload = 0;
    Word stopped_count = 0;
    Byte latched_high = 0;
    Cycles zero_at = 0;

    Cycles divider() const;
    Cycles period() const;
    Word count(Cycles now) const;
    void catch_up(Cycles now);
  };

  void plan(Cycles now);

  std::array<Timer, 6> timers_{};
  Cycles next_interrupt_ = never;
  std::optional<Byte> pending_vector_;
};

}  // namespace byteyard::emu::agon
