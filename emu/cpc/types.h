#pragma once

#include <cstdint>

#include "emu/chips/psg.h"
#include "emu/cpu/z80/registers.h"

namespace byteyard::emu::cpc {

using chips::Psg;
using z80::Byte;
using z80::high;
using z80::join;
using z80::low;
using z80::Word;

// The CPC's natural unit of time: one character of the CRTC, and one NOP.
using Microseconds = std::int64_t;

}  // namespace byteyard::emu::cpc
