#include "emu/snes/ppu/views.h"

#include <fmt/format.h>

#include <algorithm>

#include "emu/snes/ppu/background.h"
#include "emu/snes/ppu/mode7.h"
#include "emu/snes/ppu/sprites.h"
#include "emu/snes/ppu/tiles.h"

namespace byteyard::emu::snes {
namespace {

constexpr int tile_size = 8;

Pixel pixel_of_colour(Colour colour) {
  const auto level = [&](int first) {
    return static_cast<Byte>(bits(colour, first, 5) * 255 / 31);
  };
  return {level(0), level(5), level(10)};
}

std::string word_address(unsigned address) {
  return fmt::format("word ${:04X}", address & VideoMemory::vram_mask);
}

VideoView palette_view(const VideoMemory& memory) {
  VideoView view;
  view.resize(16, 16);
  std::transform(memory.cgram.begin(), memory.cgram.end(), view.pixels.begin(), pixel_of_colour);
  view.facts = {{"Layout", "16 colours to a row; sprites have the lower half"},
                {"Backdrop", fmt::format("${:04X}", memory.cgram[0])}};
  return view;
}

// A tile does not say which palette it is meant for, so all of video RAM is shown in greys.
VideoView tiles_view(const VideoMemory& memory, int planes) {
  constexpr int columns = 32;
  const int words = planes * 4;
  VideoView view;
  view.resize(columns * tile_size, std::ssize(memory.vram) / words / columns * tile_size);
  for (int y = 0; y < view.height; ++y) {
    for (int x = 0; x < view.width; ++x) {
      const int tile = y / tile_size * columns + x / tile_size;
      const int number = tile_dot(memory, planes, tile * words, x % tile_size, y % tile_size);
      const auto grey = static_cast<Byte>(number * 255 / ((1 << planes) - 1));
      view.at(x, y) = {grey, grey, grey};
    }
  }
  view.facts = {{"A row", fmt::format("{} tiles, ${:X} words", columns, columns * words)}};
  return view;
}

template <typename ColourAt>
void paint_view(VideoView& view, const VideoMemory& memory, ColourAt colour_at) {
  for (int y = 0; y < view.height; ++y) {
    for (int x = 0; x < view.width; ++x) {
      if (const int number = colour_at(x, y); number != 0) {
        view.at(x, y) = pixel_of_colour(memory.cgram[number]);
      }
    }
  }
}

VideoView map_view(const Settings& settings, const VideoMemory& memory, int number) {
  VideoView view;
  view.facts = {{"Mode", std::to_string(settings.mode)}};
  if (settings.mode == 7 && number == layer::bg1) {
    const Mode7& mode7 = settings.mode7;
    view.resize(mode7_plane_size, mode7_plane_size);
    paint_view(view, memory, [&](int x, int y) { return mode7_colour(memory, x, y); });
    view.facts.push_back(
        {"Matrix", fmt::format("{} {} {} {}", mode7.a, mode7.b, mode7.c, mode7.d)});
    view.facts.push_back({"Centre", fmt::format("{}, {}", mode7.centre_x, mode7.centre_y)});
    view.facts.push_back({"Scroll", fmt::format("{}, {}", mode7.scroll_x, mode7.scroll_y)});
    return view;
  }
  if (settings.mode == 7 || background_planes(settings.mode, number) == 0) {
    view.facts.push_back({"Map", "none in this mode"});
    return view;
  }
  const Background& background = settings.backgrounds[number];
  const auto side = [](bool has_two_screens, bool has_large_tiles) {
    return 32 * tile_size * (has_two_screens ? 2 : 1) * (has_large_tiles ? 2 : 1);
  };
  view.resize(side(background.wide_map, background.large_tiles || settings.has_hires_backgrounds()),
              side(background.tall_map, background.large_tiles));
  paint_view(view, memory,
             [&](int x, int y) { return map_colour(settings, memory, number, x, y); });
  view.facts.insert(view.facts.end(),
                    {{"Bits a pixel", std::to_string(background_planes(settings.mode, number))},
                     {"Map", word_address(background.map_address)},
                     {"Tiles", word_address(background.tile_address)},
                     {"Scroll", fmt::format("{}, {}", background.scroll_x, background.scroll_y)},
                     {"On the main screen", bit(settings.main.layers, number) ? "yes" : "no"}});
  return view;
}

VideoView sprites_view(const Settings& settings, const VideoMemory& memory) {
  constexpr int columns = 16;
  std::vector<SpriteEntry> sprites;
  sprites.reserve(sprite_count);
  int cell = 0;
  VideoView view;
  for (int number = 0; number < sprite_count; ++number) {
    const SpriteEntry& sprite = sprites.emplace_back(read_sprite(settings.sprites, memory, number));
    cell = std::max(cell, sprite.height + 1);
    view.facts.push_back(
        {std::to_string(number),
         fmt::format("at {}, {}; {}x{}; tile ${:03X}; palette {}; priority {}", sprite.x, sprite.y,
                     sprite.width, sprite.height, sprite.tile, sprite.palette, sprite.priority)});
  }
  view.resize(columns * cell, sprite_count / columns * cell);
  paint_view(view, memory, [&](int x, int y) {
    const int number = y / cell * columns + x / cell;
    const bool is_inside = x % cell < sprites[number].width && y % cell < sprites[number].height;
    return is_inside ? sprite_colour(settings.sprites, memory, number, x % cell, y % cell) : 0;
  });
  return view;
}

}  // namespace

std::vector<std::string_view> view_names() {
  return {"Palette", "Tiles, 2 bits", "Tiles, 4 bits", "Tiles, 8 bits", "Map 1",
          "Map 2",   "Map 3",         "Map 4",         "Sprites"};
}

VideoView make_view(const Ppu& ppu, std::string_view name) {
  for (const int planes : {2, 4, 8}) {
    if (name == fmt::format("Tiles, {} bits", planes)) {
      return tiles_view(ppu.memory(), planes);
    }
  }
  for (int number = layer::bg1; number <= layer::bg4; ++number) {
    if (name == fmt::format("Map {}", number + 1)) {
      return map_view(ppu.settings(), ppu.memory(), number);
    }
  }
  return name == "Sprites" ? sprites_view(ppu.settings(), ppu.memory())
                           : palette_view(ppu.memory());
}

}  // namespace byteyard::emu::snes
