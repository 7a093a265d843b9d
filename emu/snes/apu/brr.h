#pragma once

#include <array>
#include <cstdint>

#include "emu/snes/apu/audio_ram.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes::dsp {

// Plays a BRR sample at any pitch. A block is a header and 16 samples of four bits.
// `entry` is the address of the sample's start and loop pointers in the directory.
class BrrPlayer {
 public:
  void start(const AudioRam& ram, Word entry);
  // Moves on by `pitch` 4096ths of a sample. Says whether it passed the end of the last block.
  bool advance(const AudioRam& ram, Word entry, int pitch);

  // The interpolated sample, in 16 bits.
  int output() const;
  // Whether it has come to a last block that does not loop.
  bool has_run_out(const AudioRam& ram) const { return (ram[block_] & (ends | loops)) == ends; }

 private:
  static constexpr Byte ends = 0x01;
  static constexpr Byte loops = 0x02;
  static constexpr int group_size = 4;

  bool decode_group(const AudioRam& ram, Word entry);

  std::array<std::int16_t, 3 * group_size> samples_{};  // Oldest first. The chip decodes ahead.
  int position_ = 0;                                    // In them, with 12 bits of fraction.
  Word block_ = 0;
  int group_ = 0;
};

}  // namespace byteyard::emu::snes::dsp
