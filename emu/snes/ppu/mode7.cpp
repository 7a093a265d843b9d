#include "emu/snes/ppu/mode7.h"

namespace byteyard::emu::snes {
namespace {

// The chip keeps only the sign and ten low bits of a scroll's distance from the centre.
int distance(int scroll, int centre) {
  const int difference = scroll - centre;
  return bit(difference, 13) ? difference | -mode7_plane_size : difference & (mode7_plane_size - 1);
}

// It also drops the six lowest bits of each product.
int product(int factor, int value) {
  return factor * value & ~63;
}

// The map is in the low bytes of VRAM, 128 tiles to a row, and the pixels are in the high bytes.
Byte tile_at(const VideoMemory& memory, unsigned x, unsigned y) {
  return memory.vram[bits(y, 3, 7) << 7 | bits(x, 3, 7)];
}

Byte pixel_of(const VideoMemory& memory, Byte tile, unsigned x, unsigned y) {
  return memory.vram[tile << 6 | y % 8 << 3 | x % 8] >> 8;
}

void sample_plane(const Mode7& mode7, const VideoMemory& memory, int y, DotLine& line) {
  const int row = mode7.flip_y ? 255 - y : y;
  const int left = distance(mode7.scroll_x, mode7.centre_x);
  const int top = distance(mode7.scroll_y, mode7.centre_y);
  const int first = mode7.flip_x ? 255 : 0;
  // These have eight bits of fraction.
  int plane_x = product(mode7.a, left) + product(mode7.b, top) + product(mode7.b, row) +
                mode7.centre_x * 256 + mode7.a * first;
  int plane_y = product(mode7.c, left) + product(mode7.d, top) + product(mode7.d, row) +
                mode7.centre_y * 256 + mode7.c * first;
  const int step_x = mode7.flip_x ? -mode7.a : mode7.a;
  const int step_y = mode7.flip_x ? -mode7.c : mode7.c;

  for (Dot& dot : line) {
    const unsigned u = plane_x >> 8;
    const unsigned v = plane_y >> 8;
    if (mode7.repeats || (u | v) < mode7_plane_size) {
      dot = pixel_of(memory, tile_at(memory, u, v), u, v);
    } else {
      dot = mode7.tile_0_outside ? pixel_of(memory, 0, u, v) : 0;
    }
    plane_x += step_x;
    plane_y += step_y;
  }
}

}  // namespace

int mode7_colour(const VideoMemory& memory, int x, int y) {
  return pixel_of(memory, tile_at(memory, x, y), x, y);
}

void draw_mode7(const Settings& settings, const VideoMemory& memory, int number, int y,
                DotLine& line) {
  // BG1's mosaic bit decides the row for both layers.
  const bool has_tall_mosaic = settings.backgrounds[layer::bg1].mosaic;
  sample_plane(settings.mode7, memory, has_tall_mosaic ? settings.mosaic_line(y) : y, line);

  const Dot priority_bit = number == layer::bg2 ? 0x80 : 0;
  const Dot low = dot::of_background(settings, number, false);
  const Dot high = dot::of_background(settings, number, true);
  for (Dot& dot : line) {
    const Dot index = dot & ~priority_bit;
    const Dot tagged = index | (index == dot ? low : high);
    dot = index == 0 ? 0 : tagged;
  }
  if (settings.backgrounds[number].mosaic && settings.mosaic_size > 1) {
    spread_mosaic(line, settings.mosaic_size);
  }
}

}  // namespace byteyard::emu::snes
