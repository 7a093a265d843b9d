#include "emu/snes/apu/brr.h"

#include <algorithm>

#include "emu/snes/apu/gaussian.h"
#include "emu/snes/apu/sound.h"

namespace byteyard::emu::snes::dsp {
namespace {

constexpr int block_size = 9;
constexpr int groups_per_block = 4;
constexpr int fraction_bits = 12;
constexpr int largest_shift = 12;

int predict(int filter, int old, int older) {
  switch (filter) {
    case 0: return 0;
    case 1: return old + (-old >> 4);
    case 2: return old * 2 + (-old * 3 >> 5) - older + (older >> 4);
    default: return old * 2 + (-old * 13 >> 6) - older + (older * 3 >> 4);
  }
}

// The result has 15 bits: one that is too loud wraps round.
int decode(Byte header, int nibble, int old, int older) {
  const int shift = bits(header, 4, 4);
  const int scaled = shift <= largest_shift ? nibble * (1 << shift) >> 1 : (nibble >> 3) * 2048;
  return sign_extend(clamp_to_16_bits(scaled + predict(bits(header, 2, 2), old, older)), 15);
}

}  // namespace

void BrrPlayer::start(const AudioRam& ram, Word entry) {
  block_ = read_word(ram, entry);
  group_ = 0;
  position_ = 0;
  for (int group = 0; group < 3; ++group) {
    decode_group(ram, entry);
  }
}

bool BrrPlayer::advance(const AudioRam& ram, Word entry, int pitch) {
  constexpr int group_length = group_size << fraction_bits;
  bool passed_end = false;
  if (position_ >= group_length) {
    passed_end = decode_group(ram, entry);
    position_ -= group_length;
  }
  position_ = std::min(position_ + pitch, 2 * group_length - 1);
  return passed_end;
}

int BrrPlayer::output() const {
  const Weights& weights = gaussian_weights()[bits(position_, 4, 8)];
  const auto term = [&](int tap) {
    return weights[tap] * samples_[(position_ >> fraction_bits) + tap] >> 10;
  };
  return clamp_to_16_bits(wrap_to_16_bits(term(0) + term(1) + term(2)) + term(3)) & ~1;
}

bool BrrPlayer::decode_group(const AudioRam& ram, Word entry) {
  const Byte header = ram[block_];
  const Word data = read_word(ram, block_ + 1 + group_ * 2);
  const Word nibbles = join(data, data >> 8);
  std::copy(samples_.begin() + group_size, samples_.end(), samples_.begin());
  for (int index = 0; index < group_size; ++index) {
    const int place = 2 * group_size + index;
    const int nibble = sign_extend(nibbles >> (12 - index * 4), 4);
    samples_[place] = decode(header, nibble, samples_[place - 1], samples_[place - 2]);
  }
  if (++group_ < groups_per_block) {
    return false;
  }
  group_ = 0;
  const bool is_last = (header & ends) != 0;
  block_ = is_last ? read_word(ram, entry + 2) : block_ + block_size;
  return is_last;
}

}  // namespace byteyard::emu::snes::dsp
