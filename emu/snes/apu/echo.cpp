#include "emu/snes/apu/echo.h"

namespace byteyard::emu::snes::dsp {

Stereo Echo::exchange(Stereo input, const Registers& registers, AudioRam& ram) {
  newest_ = (newest_ + 1) % tap_count;
  Stereo output;
  for (int side = 0; side < 2; ++side) {
    const Word address = join(registers[esa], 0) + offset_ + side * 2;
    history_[newest_][side] = wrap_to_16_bits(read_word(ram, address)) >> 1;
    output[side] = filter(side, registers);
    if (!registers.has(flag::echo_write_off)) {
      const int feedback = wrap_to_16_bits(output[side] * registers.signed_at(efb) >> 7);
      const int sample = clamp_to_16_bits(input[side] + feedback) & ~1;
      ram[address] = sample;
      ram[address + 1] = sample >> 8;
    }
  }
  // A new delay takes effect only when the line comes round to its start.
  if (offset_ == 0) {
    length_ = bits(registers[edl], 0, 4) * 0x800;
  }
  offset_ = offset_ + 4 < length_ ? offset_ + 4 : 0;
  return output;
}

// Only the last addition saturates.
int Echo::filter(int side, const Registers& registers) const {
  const auto term = [&](unsigned tap) {
    const int sample = history_[(newest_ + 1 + tap) % tap_count][side];
    return sample * registers.signed_at(fir + tap * row) >> 6;
  };
  int sum = 0;
  for (unsigned tap = 0; tap < tap_count - 1; ++tap) {
    sum += term(tap);
  }
  return clamp_to_16_bits(wrap_to_16_bits(sum) + wrap_to_16_bits(term(tap_count - 1))) & ~1;
}

}  // namespace byteyard::emu::snes::dsp
