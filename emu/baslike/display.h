#pragma once

#include <string_view>
#include <vector>

#include "emu/baslike/state.h"
#include "emu/machine.h"

namespace byteyard::emu::baslike {

// The front panel: a row a cell, with its value, a bar, and a tag where MDS and MDX point.
class Display {
 public:
  static constexpr int width = 384;
  static constexpr int height = 272;

  Picture draw(const State& state);

 private:
  void draw_cell(const State& state, int index, std::int64_t full_bar);
  void draw_tag(int left, int top, std::string_view name, Pixel colour, bool points_right);
  void draw_text(int left, int top, std::string_view text, Pixel colour);
  void fill(int left, int top, int columns, int rows, Pixel colour);

  std::vector<Pixel> pixels_ = std::vector<Pixel>(std::size_t{width} * height);
};

}  // namespace byteyard::emu::baslike
