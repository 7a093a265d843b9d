// Draws a frame line by line, stacking the layers on the two screens.

#include "emu/snes/ppu/ppu.h"

#include <algorithm>

#include "emu/snes/ppu/background.h"
#include "emu/snes/ppu/colour.h"
#include "emu/snes/ppu/mode7.h"
#include "emu/snes/ppu/sprites.h"
#include "emu/snes/ppu/window.h"

namespace byteyard::emu::snes {
namespace {

class LayerStack {
 public:
  explicit LayerStack(const Settings& settings)
      : settings_(settings), sub_(needs_sub_screen(settings) ? settings.sub : ScreenSettings{}) {
    screens_.main.fill(dot::at_depth(0, bit(settings.math.layers, layer::backdrop)));
    screens_.sub.fill(0);
  }

  bool shows(int number) const { return bit(settings_.main.layers | sub_.layers, number); }

  void add(int number, const DotLine& main_dots, const DotLine& sub_dots) {
    add_to_screen(settings_.main, number, main_dots, screens_.main);
    add_to_screen(sub_, number, sub_dots, screens_.sub);
  }

  const Screens& screens() const { return screens_; }

 private:
  void add_to_screen(ScreenSettings choice, int number, const DotLine& dots, DotLine& screen) {
    if (!bit(choice.layers, number)) {
      return;
    }
    if (!bit(choice.windowed_layers, number)) {
      for (int x = 0; x < line_width; ++x) {
        screen[x] = std::max(Dot{screen[x]}, Dot{dots[x]});
      }
      return;
    }
    const Mask hidden = window_mask(settings_, number);
    for (int x = 0; x < line_width; ++x) {
      screen[x] = std::max<Dot>(Dot{screen[x]}, dots[x] & ~hidden[x]);
    }
  }

  const Settings& settings_;
  ScreenSettings sub_;
  Screens screens_;
};

void add_backgrounds(const Settings& settings, const VideoMemory& memory, int y, bool odd_field,
                     LayerStack& stack) {
  DotLine dots;
  DotLine left_halves;
  for (int number = layer::bg1; number <= layer::bg4; ++number) {
    if (!stack.shows(number)) {
      continue;
    }
    if (settings.mode == 7) {
      if (number == layer::bg1 || (number == layer::bg2 && settings.mode7.extbg)) {
        draw_mode7(settings, memory, number, y, dots);
        stack.add(number, dots, dots);
      }
    } else if (background_planes(settings.mode, number) != 0) {
      draw_background(settings, memory, number, y, odd_field, dots, left_halves);
      stack.add(number, dots, settings.has_hires_backgrounds() ? left_halves : dots);
    }
  }
}

}  // namespace

void Ppu::start_frame(const Beam& beam) {
  settings_.mosaic_first_line = 1;
  range_over_ = time_over_ = false;
  frame_.start(beam.interlaced, beam.odd_field, settings_.overscan);
}

void Ppu::draw_line(int line, bool odd_field, bool is_seen) {
  if (settings_.forced_blank) {
    frame_.blank_line(line);
    return;
  }
  // The sprites' limits are met, and reported, whether or not they are shown.
  DotLine sprite_dots;
  const SpriteLine sprites = draw_sprites(settings_, memory_, line, odd_field, sprite_dots);
  range_over_ = range_over_ || sprites.range_over;
  time_over_ = time_over_ || sprites.time_over;
  if (!is_seen) {
    return;
  }

  LayerStack stack(settings_);
  if (sprites.has_sprites) {
    stack.add(layer::sprites, sprite_dots, sprite_dots);
  }
  add_backgrounds(settings_, memory_, line, odd_field, stack);

  ColourLine colours;
  ColourLine left_halves;
  colour_line(settings_, memory_, stack.screens(), colours, left_halves);
  frame_.put_line(line, settings_.brightness, colours,
                  settings_.is_hires() ? &left_halves : nullptr);
}

void Ppu::start_vblank() {
  if (!settings_.forced_blank) {
    reload_oam_address();
  }
}

void Ppu::draw_still() {
  for (const bool odd_field : {false, true}) {
    start_frame({.odd_field = odd_field, .interlaced = settings_.interlace});
    for (int line = 1; line < first_vblank_line(); ++line) {
      draw_line(line, odd_field);
    }
  }
}

}  // namespace byteyard::emu::snes
