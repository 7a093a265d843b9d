#include "emu/snes/ppu/background.h"

#include <algorithm>
#include <cstring>

#include "emu/snes/ppu/tiles.h"

namespace byteyard::emu::snes {
namespace {

struct MapEntry {
  Word word;

  int tile() const { return bits(word, 0, 10); }
  int palette() const { return bits(word, 10, 3); }
  int priority() const { return bits(word, 13, 1); }
  bool flip_x() const { return bit(word, 14); }
  bool flip_y() const { return bit(word, 15); }
};

// One to four screens of 32x32 tiles. Columns count slivers, so a wide tile has two.
class TileMap {
 public:
  TileMap(const Background& background, const VideoMemory& memory, bool is_hires)
      : memory_(memory),
        address_(background.map_address),
        right_screen_(background.wide_map ? screen_words : 0),
        lower_screen_(background.tall_map ? screen_words + right_screen_ : 0),
        is_wide_(background.large_tiles || is_hires ? 1 : 0),
        is_tall_(background.large_tiles ? 1 : 0) {}

  unsigned row_address(unsigned y) const {
    const unsigned row = y >> (3 + is_tall_);
    return address_ + row % 32 * 32 + (bit(row, 5) ? lower_screen_ : 0);
  }

  MapEntry entry(unsigned row_address, unsigned column) const {
    const unsigned tile = column >> is_wide_;
    return {memory_.word(row_address + tile % 32 + (bit(tile, 5) ? right_screen_ : 0))};
  }

  // The 8x8 tile that an entry shows at a place. A large tile's lower half is 16 tiles on.
  unsigned tile_at(MapEntry entry, unsigned column, unsigned y) const {
    const unsigned right = (column ^ int{entry.flip_x()}) & is_wide_;
    const unsigned lower = (y >> 3 ^ int{entry.flip_y()}) & is_tall_;
    return (entry.tile() + right + lower * 16) % 1024;
  }

 private:
  static constexpr unsigned screen_words = 32 * 32;

  const VideoMemory& memory_;
  unsigned address_;
  unsigned right_screen_;
  unsigned lower_screen_;
  unsigned is_wide_;
  unsigned is_tall_;
};

struct Scroll {
  unsigned x;
  unsigned y;
};

// In modes 2, 4 and 6, BG3's map holds a scroll for each tile-wide strip but the first.
Scroll scroll_of_strip(const Settings& settings, const VideoMemory& memory, int number, int strip) {
  const Background& background = settings.backgrounds[number];
  Scroll scroll{background.scroll_x, background.scroll_y};
  if (strip == 0) {
    return scroll;
  }
  const Background& bg3 = settings.backgrounds[layer::bg3];
  const int hires = settings.has_hires_backgrounds() ? 1 : 0;
  const TileMap map(bg3, memory, hires != 0);
  const unsigned column = (bg3.scroll_x / 8 + strip - 1) << hires;
  Word x = map.entry(map.row_address(bg3.scroll_y), column).word;
  Word y = 0;
  if (settings.mode != 4) {
    y = map.entry(map.row_address(bg3.scroll_y + 8), column).word;
  } else if (bit(x, 15)) {
    std::swap(x, y);  // Mode 4 has time for one entry, whose top bit says which it is.
  }
  const int applies = 13 + number;
  return {bit(x, applies) ? x : scroll.x, bit(y, applies) ? y : scroll.y};
}

// Whole slivers, from the one that the left edge cuts. A dot is its number plus its tag.
struct Slivers {
  static constexpr int capacity = 2 * (line_width + 8);

  std::array<Byte, capacity> numbers;
  std::array<Dot, capacity> tags;

  Dot operator[](int x) const {
    const Dot dot = numbers[x] + tags[x];
    return numbers[x] == 0 ? 0 : dot;
  }
};

template <int Planes>
void fetch_slivers(const Settings& settings, const VideoMemory& memory, int number, unsigned line,
                   Slivers& slivers) {
  const Background& background = settings.backgrounds[number];
  const int hires = settings.has_hires_backgrounds() ? 1 : 0;
  const bool has_offsets = settings.mode != 0 && settings.mode % 2 == 0;
  const TileMap map(background, memory, hires != 0);
  const unsigned tile_address = background.tile_address;

  constexpr int palette_shift = Planes == 8 ? dot::palette_shift : Planes;
  const int first_colour = settings.mode == 0 ? number * 32 : 0;
  const std::array tags{dot::of_background(settings, number, false) + first_colour,
                        dot::of_background(settings, number, true) + first_colour};

  Scroll scroll{background.scroll_x, background.scroll_y};
  unsigned row_address = map.row_address(line + scroll.y);
  for (int index = 0; index < (line_width / 8 + 1) << hires; ++index) {
    if (has_offsets) {
      scroll = scroll_of_strip(settings, memory, number, index >> hires);
      row_address = map.row_address(line + scroll.y);
    }
    const unsigned y = line + scroll.y;
    const unsigned column = (scroll.x / 8 << hires) + index;
    const MapEntry entry = map.entry(row_address, column);
    const unsigned row = (entry.flip_y() ? ~y : y) % 8;
    const unsigned address = tile_address + map.tile_at(entry, column, y) * Planes * 4 + row;
    const Sliver sliver = read_sliver<Planes>(memory, address, entry.flip_x());
    std::memcpy(&slivers.numbers[index * 8], &sliver, sizeof sliver);
    const Dot tag = tags[entry.priority()] + (entry.palette() << palette_shift);
    std::fill_n(&slivers.tags[index * 8], 8, tag);
  }
}

}  // namespace

int background_planes(int mode, int number) {
  static constexpr std::array<std::array<Byte, 4>, 7> planes{
      {{2, 2, 2, 2}, {4, 4, 2}, {4, 4}, {8, 4}, {8, 2}, {4, 2}, {4}}};
  return planes[mode][number];
}

int map_colour(const Settings& settings, const VideoMemory& memory, int number, int x, int y) {
  const Background& background = settings.backgrounds[number];
  const int planes = background_planes(settings.mode, number);
  const TileMap map(background, memory, settings.has_hires_backgrounds());
  const MapEntry entry = map.entry(map.row_address(y), x / 8);
  const unsigned address = background.tile_address + map.tile_at(entry, x / 8, y) * planes * 4;
  const int dot = tile_dot(memory, planes, address, (entry.flip_x() ? ~x : x) & 7,
                           (entry.flip_y() ? ~y : y) & 7);
  const int first = (settings.mode == 0 ? number * 32 : 0) + (entry.palette() << planes);
  return dot == 0 ? 0 : (first + dot) & 0xFF;
}

void draw_background(const Settings& settings, const VideoMemory& memory, int number, int y,
                     bool odd_field, DotLine& line, DotLine& left_halves) {
  const Background& background = settings.backgrounds[number];
  const bool is_hires = settings.has_hires_backgrounds();
  if (background.mosaic) {
    y = settings.mosaic_line(y);
  }
  if (is_hires && settings.interlace) {
    y = y * 2 + int{odd_field && !background.mosaic};
  }

  Slivers slivers;
  switch (background_planes(settings.mode, number)) {
    case 2: fetch_slivers<2>(settings, memory, number, y, slivers); break;
    case 4: fetch_slivers<4>(settings, memory, number, y, slivers); break;
    default: fetch_slivers<8>(settings, memory, number, y, slivers); break;
  }

  const int fine_scroll = background.scroll_x % 8;
  if (is_hires) {
    for (int x = 0; x < line_width; ++x) {
      left_halves[x] = slivers[(x + fine_scroll) * 2];
      line[x] = slivers[(x + fine_scroll) * 2 + 1];
    }
  } else {
    for (int x = 0; x < line_width; ++x) {
      line[x] = slivers[x + fine_scroll];
    }
  }

  // In hi-res even a mosaic of size 1 shows: it gives both halves of a pixel the left one's dot.
  if (background.mosaic && is_hires) {
    spread_mosaic(left_halves, settings.mosaic_size);
    line = left_halves;
  } else if (background.mosaic && settings.mosaic_size > 1) {
    spread_mosaic(line, settings.mosaic_size);
  }
}

}  // namespace byteyard::emu::snes
