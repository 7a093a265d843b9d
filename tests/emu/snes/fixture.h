#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <memory>
#include <string_view>
#include <vector>

#include "emu/snes/snes.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

using Bytes = std::vector<Byte>;

inline Bytes operator+(Bytes left, const Bytes& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

// 65816 code, for an accumulator of eight bits.
namespace code {

inline Bytes with_address(Byte opcode, Long address) {
  return {opcode, static_cast<Byte>(address), static_cast<Byte>(address >> 8),
          static_cast<Byte>(address >> 16)};
}

inline Bytes lda(Long address) {
  return with_address(0xAF, address);
}

inline Bytes sta(Long address) {
  return with_address(0x8F, address);
}

inline Bytes jml(Long address) {
  return with_address(0x5C, address);
}

inline Bytes poke(Long address, Byte value) {
  return Bytes{0xA9, value} + sta(address);
}

inline Bytes poke_each(Long address, const Bytes& values) {
  Bytes bytes;
  for (const Byte value : values) {
    bytes = bytes + poke(address++, value);
  }
  return bytes;
}

inline Bytes copy(Long from, Long to) {
  return lda(from) + sta(to);
}

// Loops until the bits of `mask` at `address` equal `value`.
inline Bytes await(Long address, Byte mask, Byte value) {
  return lda(address) + Bytes{0x29, mask, 0xC9, value, 0xD0, 0xF6};
}

inline Bytes forever(const Bytes& body = {}) {
  return body + Bytes{0x80, static_cast<Byte>(-2 - static_cast<int>(body.size()))};
}

}  // namespace code

inline void put(Bytes& rom, std::size_t offset, const Bytes& bytes) {
  std::copy(bytes.begin(), bytes.end(), rom.data() + offset);
}

// A ROM with code at $8000 and, of a header, only the reset vector.
inline Bytes lorom(const Bytes& program, std::size_t size = 0x8000) {
  Bytes rom(size);
  put(rom, 0, program);
  put(rom, 0x7FFC, {0x00, 0x80});
  return rom;
}

inline Bytes hirom(const Bytes& program, std::size_t size = 0x10000) {
  Bytes rom(size);
  put(rom, 0x8000, program);
  put(rom, 0xFFFC, {0x00, 0x80});
  return rom;
}

class SnesTest : public testing::Test {
 protected:
  void load(const Bytes& file, Address entry = 0) { machine->load({{{0, file}}, entry}); }

  void run(int frames = 1) {
    for (int frame = 0; frame < frames; ++frame) {
      machine->run_frame();
    }
  }

  // Runs a program for a few frames, with `handler` for both its NMI and its IRQ.
  void run_program(const Bytes& program, int frames = 1, const Bytes& handler = {}) {
    Bytes rom = lorom(program + code::forever());
    put(rom, 0x7000, handler + Bytes{0x40});
    put(rom, 0x7FFA, {0x00, 0xF0, 0x00, 0x80, 0x00, 0xF0});
    load(rom);
    run(frames);
  }

  Bytes ram(std::size_t offset, std::size_t size) const {
    const auto part = machine->memory().subspan(offset, size);
    return {part.begin(), part.end()};
  }

  std::uint64_t value_of(std::string_view name) const {
    for (const Register& candidate : machine->registers()) {
      if (candidate.name == name) {
        return candidate.value;
      }
    }
    ADD_FAILURE() << "no register " << name;
    return 0;
  }

  Pixel pixel(int x, int y) const {
    const Picture picture = machine->picture();
    return picture.pixels[y * picture.width + x];
  }

  std::unique_ptr<Machine> machine = make_machine();
};

inline constexpr Pixel black{0, 0, 0};
inline constexpr Pixel red{255, 0, 0};
inline constexpr Pixel green{0, 255, 0};
inline constexpr Pixel blue{0, 0, 255};

}  // namespace byteyard::emu::snes
