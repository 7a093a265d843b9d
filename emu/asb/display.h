#pragma once

#include <string_view>
#include <vector>

#include "emu/asb/bytecode.h"
#include "emu/asb/state.h"
#include "emu/machine.h"

namespace byteyard::emu::asb {

// Draws the screen that the source defines, or else a panel of its registers and memory.
class Display {
 public:
  Picture draw(const Bytecode& code, const State& state);

 private:
  Picture draw_screen(const Screen& screen, int word_length, const Memory& memory);
  Picture draw_panel(const Bytecode& code, const State& state);
  void draw_list(std::string_view title, const std::vector<Register>& list, int first_column,
                 int column_count);
  void draw_text(int left, int top, std::string_view text, Pixel colour);

  std::vector<Pixel> pixels_;
  int width_ = 0;
  int row_count_ = 0;
};

// Fills the screen's memory with the picture that it starts with, if it has one.
void put_picture(const Bytecode& code, Memory& memory);

}  // namespace byteyard::emu::asb
