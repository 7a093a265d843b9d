#include "emu/snes/ppu/sprites.h"

#include <cstring>

#include "emu/snes/ppu/tiles.h"

namespace byteyard::emu::snes {
namespace {

constexpr int most_sprites = 32;
constexpr int most_slivers = 34;
constexpr int first_colour = 128;
constexpr int first_blending_palette = 4;

struct Size {
  int width;
  int height;
};

// The small and the large size, by the top three bits of OBSEL.
constexpr std::array<std::array<Size, 2>, 8> sizes{{
    {{{8, 8}, {16, 16}}},
    {{{8, 8}, {32, 32}}},
    {{{8, 8}, {64, 64}}},
    {{{16, 16}, {32, 32}}},
    {{{16, 16}, {64, 64}}},
    {{{32, 32}, {64, 64}}},
    {{{16, 32}, {32, 64}}},
    {{{16, 32}, {32, 32}}},
}};

// A sprite where it crosses the line.
struct Sprite {
  int x;
  int row;
  int width;
  Byte tile;
  Byte attributes;

  int table() const { return bits(attributes, 0, 1); }
  int palette() const { return bits(attributes, 1, 3); }
  int priority() const { return bits(attributes, 4, 2); }
  bool flip_x() const { return bit(attributes, 6); }
  bool flip_y() const { return bit(attributes, 7); }

  // At -256 a sprite is not seen, but uses up the line's limits as if it were at 0.
  bool counts(int left, int span) const {
    return x == -line_width || (left > -span && left < line_width);
  }
};

struct Range {
  std::array<Sprite, most_sprites> sprites;
  int count = 0;
  bool is_over = false;
};

// Most lines have no sprite. This has no branch, so it becomes vector instructions.
bool may_cross(const VideoMemory& memory, int y, std::uint32_t height) {
  std::uint32_t crossings = 0;
  for (unsigned number = 0; number < sprite_count; ++number) {
    std::uint32_t entry = 0;
    std::memcpy(&entry, &memory.oam[number * 4], sizeof entry);
    crossings |= ((y - 1 - (entry >> 8)) & 0xFF) - height;
  }
  return crossings >> 31 != 0;
}

void find_sprites(const SpriteSettings& settings, const VideoMemory& memory, int y, bool odd_field,
                  Range& range) {
  const auto& small_and_large = sizes[settings.sizes];
  if (!may_cross(memory, y, small_and_large[1].height)) {
    return;
  }
  for (unsigned order = 0; order < sprite_count; ++order) {
    const unsigned number = (settings.first + order) % sprite_count;
    const Byte* entry = &memory.oam[number * 4];
    int row = bits(y - 1 - entry[1], 0, 8);  // Sprites are fetched a line before they show.
    if (row >= small_and_large[1].height) {
      continue;
    }
    if (settings.interlace) {
      row = row * 2 + int{odd_field};
    }
    const int extra = memory.oam[VideoMemory::oam_high_table + number / 4] >> number % 4 * 2;
    const Size size = small_and_large[bits(extra, 1, 1)];
    const Sprite sprite{sign_extend(join(extra, entry[0]), 9), row, size.width, entry[2], entry[3]};
    if (row >= size.height || !sprite.counts(sprite.x, size.width)) {
      continue;
    }
    if (range.count == most_sprites) {
      range.is_over = true;
      return;
    }
    range.sprites[range.count++] = sprite;
  }
}

// Tiles lie in a 16x16 grid that wraps both ways. A tall sprite flips as two squares.
Sliver sliver_of(const SpriteSettings& settings, const VideoMemory& memory, const Sprite& sprite,
                 int x) {
  const unsigned row = sprite.flip_y() ? sprite.row ^ (sprite.width - 1) : sprite.row;
  const unsigned column = (sprite.flip_x() ? sprite.width - 1 - x : x) / 8;
  const unsigned tile = (sprite.tile / 16 + row / 8) % 16 * 16 + (sprite.tile + column) % 16;
  const unsigned address = settings.tile_addresses[sprite.table()] + tile * 16 + row % 8;
  return read_sliver<4>(memory, address, sprite.flip_x());
}

Dot tag_of(const Settings& settings, const Sprite& sprite) {
  const bool blends =
      bit(settings.math.layers, layer::sprites) && sprite.palette() >= first_blending_palette;
  return dot::at_depth(dot::sprite_depth(sprite.priority()), blends) + first_colour +
         sprite.palette() * 16;
}

void paint(Sliver sliver, unsigned x, Dot tag, DotLine& line) {
  for (; sliver != 0; sliver >>= 8, ++x) {
    const Byte number = sliver;
    if (number != 0 && x < line_width) {
      line[x] = tag + number;
    }
  }
}

}  // namespace

SpriteEntry read_sprite(const SpriteSettings& settings, const VideoMemory& memory, int number) {
  const Byte* entry = &memory.oam[number * 4];
  const int extra = memory.oam[VideoMemory::oam_high_table + number / 4] >> number % 4 * 2;
  const Size size = sizes[settings.sizes][bits(extra, 1, 1)];
  const Sprite sprite{sign_extend(join(extra, entry[0]), 9), 0, size.width, entry[2], entry[3]};
  return {sprite.x,
          entry[1],
          size.width,
          size.height,
          join(sprite.table(), sprite.tile),
          sprite.palette(),
          sprite.priority()};
}

int sprite_colour(const SpriteSettings& settings, const VideoMemory& memory, int number, int x,
                  int y) {
  const Byte* entry = &memory.oam[number * 4];
  const Sprite sprite{0, y, read_sprite(settings, memory, number).width, entry[2], entry[3]};
  const Byte dot = sliver_of(settings, memory, sprite, x & ~7) >> x % 8 * 8;
  return dot == 0 ? 0 : first_colour + sprite.palette() * 16 + dot;
}

SpriteLine draw_sprites(const Settings& settings, const VideoMemory& memory, int y, bool odd_field,
                        DotLine& line) {
  Range range;
  find_sprites(settings.sprites, memory, y, odd_field, range);
  SpriteLine result{.has_sprites = range.count > 0, .range_over = range.is_over};
  if (!result.has_sprites) {
    return result;
  }
  line.fill(0);
  // Back to front, so it is the foremost sprites that lose slivers when time runs out.
  int slivers = 0;
  for (int index = range.count - 1; index >= 0; --index) {
    const Sprite& sprite = range.sprites[index];
    const Dot tag = tag_of(settings, sprite);
    for (int x = 0; x < sprite.width; x += 8) {
      if (!sprite.counts(sprite.x + x, 8)) {
        continue;
      }
      if (++slivers > most_slivers) {
        result.time_over = true;
        return result;
      }
      paint(sliver_of(settings.sprites, memory, sprite, x), sprite.x + x, tag, line);
    }
  }
  return result;
}

}  // namespace byteyard::emu::snes
