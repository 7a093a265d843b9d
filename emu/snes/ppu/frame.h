#pragma once

#include <array>
#include <vector>

#include "emu/machine.h"
#include "emu/snes/ppu/line.h"

namespace byteyard::emu::snes {

// The lines that the PPU has drawn, as a television shows them: 224 to a field.
class Frame {
 public:
  static constexpr int height = 224;

  void start(bool interlaced, bool odd_field, bool overscan);
  // Only a hi-res line has `left_halves`.
  void put_line(int line, Byte brightness, const ColourLine& colours,
                const ColourLine* left_halves);
  void blank_line(int line);

  // The picture refers to `pixels`.
  Picture show(std::vector<Pixel>& pixels) const;

 private:
  struct Row {
    Byte brightness = 0;
    bool is_hires = false;
  };

  // Colours are allocated when first drawn, so that an ordinary frame makes a small snapshot.
  struct Field {
    std::array<Row, height> rows;
    std::vector<ColourLine> colours;
    std::vector<ColourLine> left_halves;

    bool is_hires() const;
    void show_row(int y, bool is_wide, Pixel* pixels) const;
  };

  std::array<Field, 2> fields_;
  int field_ = 0;
  int first_line_ = 1;
  bool interlaced_ = false;
};

}  // namespace byteyard::emu::snes
