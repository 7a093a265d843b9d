#include "emu/agon/vdp/screen.h"

#include <cstdlib>
#include <cstring>

namespace byteyard::emu::agon {
namespace {

// A run of modes with one size. Each has the next smaller depth of 64, 16, 4 and 2 colours.
struct Family {
  Byte first;
  Byte last;
  int width;
  int height;
  int first_colours;
};

constexpr Family families[] = {
    {0, 2, 640, 480, 16},   {3, 6, 640, 240, 64},   {8, 11, 320, 240, 64},  {12, 15, 320, 200, 64},
    {16, 17, 800, 600, 4},  {18, 18, 1024, 768, 2}, {19, 19, 1024, 768, 4}, {20, 23, 512, 384, 64},
    {24, 26, 640, 512, 16}, {27, 30, 640, 256, 64},
};

constexpr ScreenMode legacy_modes[] = {
    {0, 1024, 768, 2}, {1, 512, 384, 16}, {2, 320, 200, 64}, {3, 640, 480, 16}};

// The VDP has no room for two buffers of these.
constexpr Byte single_buffered_only[] = {0, 3, 16, 19, 20, 24, 27};
constexpr Byte double_buffered = 0x80;

constexpr Physical white = 0x3F;
constexpr Physical grey = 0x15;
constexpr std::array<Physical, 4> four_colours{0x00, 0x30, 0x3C, white};

// Moving whole rows costs far less than handling as many dots.
constexpr int dots_per_bulk_step = 32;

}  // namespace

std::optional<ScreenMode> find_screen_mode(Byte number, bool legacy) {
  if (legacy && number < std::size(legacy_modes)) {
    return legacy_modes[number];
  }
  const Byte base = number & ~double_buffered;
  const bool has_two = base != number;
  if (has_two &&
      std::count(std::begin(single_buffered_only), std::end(single_buffered_only), base) != 0) {
    return std::nullopt;
  }
  for (const Family& family : families) {
    if (base >= family.first && base <= family.last) {
      const int colours = std::max(2, family.first_colours >> 2 * (base - family.first));
      return ScreenMode{number, family.width, family.height, colours, has_two};
    }
  }
  return std::nullopt;
}

void Screen::set_mode(const ScreenMode& mode) {
  mode_ = mode;
  drawn_ = Shared(Bytes(mode.width * mode.height));
  shown_ = mode.is_double_buffered ? drawn_ : Shared<Bytes>();
  work += mode.width * mode.height / dots_per_bulk_step;
  reset_palette();
}

// Eight dim colours, eight bright ones, then the rest in order.
void Screen::reset_palette() {
  for (int index = 0; index < 16; ++index) {
    const int primaries = (index & 1) << 4 | (index & 2) << 1 | (index & 4) >> 2;
    palette_[index] = index == 8 ? grey : low(primaries * (index < 8 ? 2 : 3));
  }
  std::size_t next = 16;
  for (Physical colour = 0; colour <= white; ++colour) {
    if (std::count(palette_.begin(), palette_.begin() + 16, colour) == 0) {
      palette_[next++] = colour;
    }
  }
  if (mode_.colours == 4) {
    std::copy(four_colours.begin(), four_colours.end(), palette_.begin());
  } else if (mode_.colours == 2) {
    palette_[1] = white;
  }
  find_nearest_dots();
}

void Screen::set_palette(int logical, Physical colour) {
  palette_[logical % mode_.colours] = colour;
  find_nearest_dots();
}

void Screen::find_nearest_dots() {
  for (Physical colour = 0; colour <= white; ++colour) {
    nearest_dot_[colour] = colour;
    int least = 1 << 30;
    for (int index = 0; has_palette() && index < mode_.colours; ++index) {
      int distance = 0;
      for (int shift = 0; shift < 6; shift += 2) {
        const int difference = (colour >> shift & 3) - (palette_[index] >> shift & 3);
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        nearest_dot_[colour] = low(index);
      }
    }
  }
  work += 64 * mode_.colours;
}

Byte Screen::dot_of_logical(int logical) const {
  return has_palette() ? low(logical % mode_.colours) : palette_[logical % mode_.colours];
}

Byte Screen::logical_of_dot(Byte dot) const {
  if (has_palette()) {
    return dot;
  }
  return low(std::find(palette_.begin(), palette_.end(), dot) - palette_.begin()) % 64;
}

Ink Screen::ink(Byte dot, Paint paint) const {
  const Byte all = low(mode_.colours - 1);
  dot &= all;
  const Byte inverse = dot ^ all;
  switch (paint) {
    case Paint::set: return {0, dot};
    case Paint::bit_or: return {inverse, dot};
    case Paint::bit_and: return {dot, 0};
    case Paint::bit_xor: return {all, dot};
    case Paint::invert: return {all, all};
    case Paint::and_not: return {inverse, 0};
    case Paint::or_not: return {dot, inverse};
    default: return {all, 0};
  }
}

void Screen::fill(Rectangle area, Ink ink) {
  area = area.within(bounds());
  if (area.is_empty()) {
    return;
  }
  for (int y = area.top; y <= area.bottom; ++y) {
    for (Byte& dot : std::span(row(y) + area.left, area.width())) {
      dot = ink.over(dot);
    }
  }
  work += area.height() * (1 + area.width() / dots_per_bulk_step);
}

void Screen::scroll(Rectangle area, Point by, Byte background) {
  area = area.within(bounds());
  const Rectangle kept = area.moved(by).within(area);
  const Ink paper = ink(background, Paint::set);
  if (kept.is_empty()) {
    fill(area, paper);
    return;
  }
  for (int line = 0; line < kept.height(); ++line) {
    const int y = by.y > 0 ? kept.bottom - line : kept.top + line;
    Byte* target = row(y) + kept.left;
    std::memmove(target, row(y - by.y) + kept.left - by.x, kept.width());
  }
  work += kept.height() * (1 + kept.width() / dots_per_bulk_step);
  fill({area.left, area.top, area.right, kept.top - 1}, paper);
  fill({area.left, kept.bottom + 1, area.right, area.bottom}, paper);
  fill({area.left, area.top, kept.left - 1, area.bottom}, paper);
  fill({kept.right + 1, area.top, area.right, area.bottom}, paper);
}

void Screen::swap_buffers() {
  if (mode_.is_double_buffered) {
    std::swap(drawn_, shown_);
  }
}

}  // namespace byteyard::emu::agon
