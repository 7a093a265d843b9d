#pragma once

#include <array>
#include <cstdint>

#include "emu/snes/types.h"

namespace byteyard::emu::snes::dsp {

inline constexpr int voice_count = 8;

// Voices lie a row of 16 apart, and so do the FIR taps and a left volume and its right.
inline constexpr int row = 0x10;

enum VoiceRegister : Byte { voll, volr, pitchl, pitchh, srcn, adsr1, adsr2, gain, envx, outx };

enum GlobalRegister : Byte {
  mvol = 0x0C,
  evol = 0x2C,
  kon = 0x4C,
  koff = 0x5C,
  flg = 0x6C,
  endx = 0x7C,
  efb = 0x0D,
  pmon = 0x2D,
  non = 0x3D,
  eon = 0x4D,
  dir = 0x5D,
  esa = 0x6D,
  edl = 0x7D,
  fir = 0x0F,
};

// The bits of FLG.
namespace flag {
inline constexpr Byte noise_rate = 0x1F;
inline constexpr Byte echo_write_off = 0x20;
inline constexpr Byte mute = 0x40;
inline constexpr Byte reset = 0x80;
}  // namespace flag

struct Registers {
  std::array<Byte, 0x80> bytes{};

  Byte& operator[](int address) { return bytes[address]; }
  Byte operator[](int address) const { return bytes[address]; }
  int signed_at(int address) const { return static_cast<std::int8_t>(bytes[address]); }
  bool has(Byte flags) const { return (bytes[flg] & flags) != 0; }
};

}  // namespace byteyard::emu::snes::dsp
