#include "emu/agon/vdp/views.h"

#include <fmt/format.h>

namespace byteyard::emu::agon {
namespace {

constexpr int sheet_width = 320;
constexpr int tallest_sheet = 2048;
constexpr std::size_t most_bitmaps = 256;

std::string title_of(Word id) {
  return id >= first_bitmap_buffer ? fmt::format("Bitmap {}", id - first_bitmap_buffer)
                                   : fmt::format("Buffer {}", id);
}

// The bitmaps are laid out in rows, like words on a page. What does not fit is cut off.
VideoView bitmaps_view(const Buffers& buffers) {
  VideoView view;
  std::vector<std::pair<const Buffer*, Point>> placed;
  Point next;
  int bottom = 0;
  for (const Word id : buffers.ids()) {
    const Buffer* buffer = buffers.find_bitmap(id);
    if (buffer == nullptr || placed.size() == most_bitmaps) {
      continue;
    }
    const Bitmap& bitmap = *buffer->bitmap;
    if (next.x + bitmap.width > sheet_width) {
      next = {0, bottom};
    }
    placed.emplace_back(buffer, next);
    view.facts.push_back({title_of(id), fmt::format("{}x{}", bitmap.width, bitmap.height)});
    next.x += bitmap.width + 1;
    bottom = std::min(std::max(bottom, next.y + bitmap.height + 1), tallest_sheet);
  }
  view.resize(sheet_width, bottom);
  for (const auto& [buffer, corner] : placed) {
    const Bitmap& bitmap = *buffer->bitmap;
    for (int y = 0; y < std::min(bitmap.height, view.height - corner.y); ++y) {
      for (int x = 0; x < std::min(bitmap.width, view.width - corner.x); ++x) {
        if (const std::optional<Physical> colour = bitmap.colour(*buffer->bytes, x, y)) {
          view.at(corner.x + x, corner.y + y) = pixel_of(*colour);
        }
      }
    }
  }
  return view;
}

VideoView palette_view(const Screen& screen) {
  const ScreenMode& mode = screen.mode();
  VideoView view;
  view.resize(std::min(mode.colours, 16), (mode.colours + 15) / 16);
  for (int logical = 0; logical < mode.colours; ++logical) {
    view.pixels[logical] = pixel_of(screen.physical_of_dot(screen.dot_of_logical(logical)));
  }
  view.facts = {{"Mode", std::to_string(mode.number)},
                {"Size", fmt::format("{}x{}", mode.width, mode.height)},
                {"Colours", std::to_string(mode.colours)}};
  return view;
}

VideoView sprites_view(const Sprites& sprites) {
  VideoView view;
  for (const Sprites::Placement& sprite : sprites.placements()) {
    view.facts.push_back(
        {title_of(sprite.bitmap), fmt::format("at {}, {}", sprite.corner.x, sprite.corner.y)});
  }
  return view;
}

}  // namespace

std::vector<std::string_view> view_names() {
  return {"Bitmaps", "Sprites", "Palette"};
}

VideoView make_view(const Vdp& vdp, std::string_view name) {
  if (name == "Sprites") {
    return sprites_view(vdp.sprites);
  }
  return name == "Palette" ? palette_view(vdp.display.screen) : bitmaps_view(vdp.display.buffers);
}

}  // namespace byteyard::emu::agon
