#pragma once

#include <array>

#include "emu/snes/apu/audio_ram.h"
#include "emu/snes/apu/dsp_registers.h"
#include "emu/snes/apu/sound.h"

namespace byteyard::emu::snes::dsp {

// A delay line in audio RAM, with an eight-tap filter on its output.
class Echo {
 public:
  // Puts a sample in, and gives the filtered one that comes out.
  Stereo exchange(Stereo input, const Registers& registers, AudioRam& ram);

 private:
  static constexpr unsigned tap_count = 8;

  int filter(int side, const Registers& registers) const;

  std::array<Stereo, tap_count> history_{};
  unsigned newest_ = 0;
  int offset_ = 0;
  int length_ = 0;
};

}  // namespace byteyard::emu::snes::dsp
