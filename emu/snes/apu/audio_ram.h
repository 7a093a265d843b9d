#pragma once

#include <array>

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// The 64K that the SPC700 and the DSP share.
using AudioRam = std::array<Byte, 0x10000>;

inline Word read_word(const AudioRam& ram, Word address) {
  return join(ram[static_cast<Word>(address + 1)], ram[address]);
}

}  // namespace byteyard::emu::snes
