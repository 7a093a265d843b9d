#include "emu/snes/ppu/colour.h"

#include <algorithm>

#include "emu/snes/ppu/window.h"

namespace byteyard::emu::snes {
namespace {

// The index is BBGGGRRR, and the tile's palette number adds a lower bit to each channel.
Colour direct_colour(Dot dot) {
  const int palette = bits(dot, dot::palette_shift, 3);
  const int red = bits(dot, 0, 3) << 2 | bits(palette, 0, 1) << 1;
  const int green = bits(dot, 3, 3) << 2 | bits(palette, 1, 1) << 1;
  const int blue = bits(dot, 6, 2) << 3 | bits(palette, 2, 1) << 2;
  return blue << 10 | green << 5 | red;
}

void look_up(const Settings& settings, const VideoMemory& memory, const DotLine& dots,
             ColourLine& colours) {
#pragma GCC unroll 8
  for (int x = 0; x < line_width; ++x) {
    colours[x] = memory.cgram[dots[x] & dot::colour_index];
  }
  const bool has_256_colours = settings.mode == 3 || settings.mode == 4 || settings.mode == 7;
  if (!settings.direct_colour || !has_256_colours) {
    return;
  }
  const int low = dot::background_depth(settings, layer::bg1, false);
  const int high = dot::background_depth(settings, layer::bg1, true);
  for (int x = 0; x < line_width; ++x) {
    const int depth = dots[x] >> dot::depth_shift;
    const Colour direct = direct_colour(dots[x]);
    colours[x] = depth == low || depth == high ? direct : colours[x];
  }
}

// The loops below keep to 16-bit values and masks, so that eight pixels fit a vector register.
using Channel = std::int16_t;

constexpr Word mask_if(bool condition) {
  return condition ? 0xFFFF : 0;
}

constexpr Word choose(Word mask, Word if_set, Word if_clear) {
  return (if_set & mask) | (if_clear & ~mask);
}

template <int Shift>
Colour blend_channel(Colour colour, Colour other, Channel sign, Word halve) {
  constexpr Channel full = 0x1F;
  const Channel sum = (colour >> Shift & full) + sign * (other >> Shift & full);
  const Channel whole = std::max<Channel>(sum, 0);
  return choose(halve, whole >> 1, std::min(whole, full)) << Shift;
}

// Blends one screen with the other. The main screen's dots say where.
ColourLine blend(const Settings& settings, const Screens& screens, const ColourLine& colours,
                 const ColourLine& others) {
  const ColourMath math = settings.math;
  const Mask black = region_mask(settings, math.black);
  const Mask prevented = region_mask(settings, math.prevented);
  const Channel sign = math.subtracts ? -1 : 1;
  const Word halves = mask_if(math.halves);
  const Word uses_sub_screen = mask_if(math.uses_sub_screen);
  ColourLine line;
  for (int x = 0; x < line_width; ++x) {
    const Colour colour = colours[x] & ~black[x];
    // Where the sub screen is empty the fixed colour stands in, and nothing is halved.
    const Word has_other = uses_sub_screen & mask_if(screens.sub[x] != 0);
    const Colour other = choose(has_other, others[x], math.fixed_colour);
    const Word halve = halves & ~black[x] & (has_other | ~uses_sub_screen);
    const Colour blended = blend_channel<0>(colour, other, sign, halve) |
                           blend_channel<5>(colour, other, sign, halve) |
                           blend_channel<10>(colour, other, sign, halve);
    const Word blends = mask_if((screens.main[x] & dot::blends) != 0) & ~prevented[x];
    line[x] = choose(blends, blended, colour);
  }
  return line;
}

bool has_math(const ColourMath& math) {
  return math.layers != 0 && math.prevented != Region::everywhere;
}

}  // namespace

bool needs_sub_screen(const Settings& settings) {
  return settings.is_hires() || (has_math(settings.math) && settings.math.uses_sub_screen);
}

void colour_line(const Settings& settings, const VideoMemory& memory, const Screens& screens,
                 ColourLine& line, ColourLine& left_halves) {
  look_up(settings, memory, screens.main, line);
  if (!has_math(settings.math) && settings.math.black == Region::nowhere) {
    if (settings.is_hires()) {
      look_up(settings, memory, screens.sub, left_halves);
    }
    return;
  }
  ColourLine sub{};
  if (needs_sub_screen(settings)) {
    look_up(settings, memory, screens.sub, sub);
  }
  if (settings.is_hires()) {
    // A left half is treated as the main screen's pixel before it was.
    std::rotate_copy(sub.begin(), sub.begin() + 1, sub.end(), left_halves.begin());
    const ColourLine blended = blend(settings, screens, left_halves, line);
    std::rotate_copy(blended.begin(), blended.end() - 1, blended.end(), left_halves.begin());
  }
  line = blend(settings, screens, line, sub);
}

}  // namespace byteyard::emu::snes
