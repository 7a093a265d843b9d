#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/image.h"
#include "emu/picture.h"

// What a machine shows to a debugger.
namespace byteyard::emu {

// A program uses addresses, whose meaning may depend on paging. A place names one word of RAM.
using Place = std::uint32_t;

struct MemoryWord {
  std::uint64_t value = 0;
  std::optional<Place> place;  // Nothing for ROM.
};

struct Access {
  Place place = 0;
  bool is_write = false;
};
using AccessLog = std::vector<Access>;

// The next instruction as the program would address it, and the modes that its length depends on.
struct ProgramCounter {
  std::uint32_t address = 0;
  bool has_long_data = false;
  bool has_long_index = false;
};

struct CodeByte {
  std::uint8_t value = 0;
  Address address = 0;  // As `next_instruction` would give it.
};

// One aspect of the video hardware: a picture, facts, or both.
struct VideoView {
  struct Fact {
    std::string name;
    std::string value;
  };

  int width = 0;
  int height = 0;
  std::vector<Pixel> pixels;
  std::vector<Fact> facts;

  // Makes the picture transparent.
  void resize(int new_width, int new_height) {
    width = new_width;
    height = new_height;
    pixels.assign(width * height, {0, 0, 0, 0});
  }
  Pixel& at(int x, int y) { return pixels[y * width + x]; }
};

// The number of a register, a port or a firmware call.
struct HardwareName {
  std::string name;
  std::uint32_t value = 0;
  std::string meaning;
  bool is_address = true;
};

}  // namespace byteyard::emu
