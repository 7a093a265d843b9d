#include "emu/agon/vdp/monitor.h"

#include <cstring>

#include "emu/agon/vdp/text.h"

namespace byteyard::emu::agon {
namespace {

// Every mode fills the same monitor.
constexpr double monitor_aspect = 4.0 / 3;

Physical physical_of(Pixel pixel) {
  return nearest_physical(pixel.red, pixel.green, pixel.blue);
}

}  // namespace

Picture Monitor::show(const Vdp& vdp, std::uint64_t frame) {
  const Display& display = vdp.display;
  show_dots(display.screen);
  for (const Sprites::Placement& sprite : vdp.sprites.placements()) {
    show_sprite(display, sprite);
  }
  const int blink = display.context.cursor.blink_frames;
  if (blink == 0 || frame / blink % 2 == 1) {
    show_cursor(display);
  }
  const ScreenMode& mode = display.screen.mode();
  return {mode.width, mode.height, monitor_aspect * mode.height / mode.width, pixels_};
}

void Monitor::show_dots(const Screen& screen) {
  const ScreenMode& mode = screen.mode();
  const Bytes& dots = screen.shown();
  std::array<Pixel, 64> colours{};
  for (int dot = 0; dot < mode.colours; ++dot) {
    colours[dot] = pixel_of(screen.physical_of_dot(low(dot)));
  }
  if (colours != colours_ || mode.width != width_ || dots.size() != dots_.size()) {
    colours_ = colours;
    width_ = mode.width;
    dots_.resize(dots.size());
    pixels_.resize(dots.size());
    is_row_stale_.assign(mode.height, true);
  }
  for (int y = 0; y < mode.height; ++y) {
    const std::span row(&dots[y * width_], width_);
    if (!is_row_stale_[y] && std::memcmp(row.data(), &dots_[y * width_], width_) == 0) {
      continue;
    }
    is_row_stale_[y] = false;
    std::memcpy(&dots_[y * width_], row.data(), width_);
    Pixel* pixel = &pixels_[y * width_];
    for (const Byte dot : row) {
      std::memcpy(pixel++, &colours[dot], sizeof(Pixel));
    }
  }
}

// A hardware sprite keeps its colours in any mode. A software one takes the palette's nearest.
void Monitor::show_sprite(const Display& display, const Sprites::Placement& sprite) {
  const Buffer* buffer = display.buffers.find_bitmap(sprite.bitmap);
  if (buffer == nullptr) {
    return;
  }
  const Screen& screen = display.screen;
  const Bitmap& bitmap = *buffer->bitmap;
  const Rectangle area =
      Rectangle::at(sprite.corner, bitmap.width, bitmap.height).within(screen.bounds());
  for (int y = area.top; y <= area.bottom; ++y) {
    is_row_stale_[y] = true;
    for (int x = area.left; x <= area.right; ++x) {
      const auto colour = bitmap.colour(*buffer->bytes, x - sprite.corner.x, y - sprite.corner.y);
      if (!colour) {
        continue;
      }
      Pixel& pixel = pixels_[y * width_ + x];
      const Ink ink = screen.ink(screen.dot_of_physical(*colour), sprite.paint);
      pixel = sprite.is_hardware ? pixel_of(*colour)
                                 : colours_[ink.over(screen.dot_of_physical(physical_of(pixel)))];
    }
  }
}

// Ink and paper change places under the cursor.
void Monitor::show_cursor(const Display& display) {
  const Screen& screen = display.screen;
  const TextPaint& paint = display.context.text_paint;
  const Physical difference = screen.physical_of_dot(screen.dot_of_logical(paint.foreground)) ^
                              screen.physical_of_dot(screen.dot_of_logical(paint.background));
  const Rectangle area = text::cursor_area(display);
  for (int y = area.top; y <= area.bottom; ++y) {
    is_row_stale_[y] = true;
    for (int x = area.left; x <= area.right; ++x) {
      Pixel& pixel = pixels_[y * width_ + x];
      pixel = pixel_of(physical_of(pixel) ^ difference);
    }
  }
}

}  // namespace byteyard::emu::agon
