#pragma once

#include <array>
#include <string>

#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// The real-time clock. It starts at midnight on 1 January 2025 and follows machine time.
class Clock {
 public:
  // The year less 1980 as a signed byte, the month and day from 1, the hour, minute and second.
  // A date that does not exist is ignored.
  void set(ByteSpan fields, Cycles now);

  std::array<Byte, 6> packed(Cycles now) const;     // As in the system variables.
  std::array<Byte, 10> unpacked(Cycles now) const;  // As mos_unpackrtc gives it.
  std::string text(Cycles now) const;

 private:
  std::int64_t seconds_at_power_on_ = 1'735'689'600;  // From 1970.
};

}  // namespace byteyard::emu::agon
