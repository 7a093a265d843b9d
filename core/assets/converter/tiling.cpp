#include "core/assets/converter/tiling.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

namespace byteyard::assets {
namespace {

using Sprites = TileFormat::Sprites;

constexpr TileFormat tile_format_list[] = {
    // Name, planes, in a row, tiles, palettes, flips, shares colour 0, sprites.
    {"snes2", 2, 2, 1024, 8, true, true, Sprites::none},
    {"snes4", 4, 2, 1024, 8, true, true, Sprites::grid},
    {"snes8", 8, 2, 1024, 1, true, true, Sprites::none},
    {"mode7", 8, 0, 256, 1, false, true, Sprites::none},
    {"nes", 2, 1, 256, 4, false, true, Sprites::pairs, 2 * tile_side},
    {"gb", 2, 2, 256, 1, false, false, Sprites::pairs},
    {"gbc", 2, 2, 512, 8, true, false, Sprites::pairs},
    {"sms", 4, 4, 512, 2, true, false, Sprites::pairs},
};

// For each of the sheet's colours, its place in one of the hardware's palettes.
using Places = std::array<std::int16_t, most_colours>;
constexpr std::int16_t no_place = -1;

Places places_in(int palette, const Numbering& numbering, const TileFormat& format) {
  const int size = 1 << format.planes;
  const std::vector<Colour>& colours = numbering.palette;
  const int first = palette * size;
  const int end = std::min(first + size, static_cast<int>(colours.size()));
  const auto place_of = [&](int number) -> int {
    const bool is_by_colour = numbering.is_by_colour && number < std::ssize(colours);
    if (format.shares_zero && number % size == 0) {
      // A colour that only happens to have such a number must not turn into a hole.
      if (!is_by_colour || colours[number] == colours[0]) {
        return 0;
      }
    } else if (number / size == palette) {
      return number % size;
    }
    if (is_by_colour) {
      for (int other = first + (format.shares_zero ? 1 : 0); other < end; ++other) {
        if (colours[other] == colours[number]) {
          return other - first;
        }
      }
    }
    return number == 0 && !colours.empty() && colours[0].alpha == 0 ? 0 : no_place;
  };
  Places places{};
  for (int number = 0; number < most_colours; ++number) {
    places[number] = static_cast<std::int16_t>(place_of(number));
  }
  return places;
}

std::optional<Point> first_misfit(const Sheet& sheet, Area area, const Places& places) {
  for (int y = area.top; y < area.bottom(); ++y) {
    for (int x = area.left; x < area.right(); ++x) {
      if (places[sheet.number_at(x, y)] == no_place) {
        return Point{x, y};
      }
    }
  }
  return std::nullopt;
}

// The first that has all of the area's colours. If none has, the one that gets furthest is blamed.
int choose_palette(const Sheet& sheet, Area area, const std::vector<Places>& palettes) {
  Point furthest{area.left, area.top};
  for (int palette = 0; palette < std::ssize(palettes); ++palette) {
    const std::optional<Point> misfit = first_misfit(sheet, area, palettes[palette]);
    if (!misfit) {
      return palette;
    }
    if (std::pair(misfit->y, misfit->x) > std::pair(furthest.y, furthest.x)) {
      furthest = *misfit;
    }
  }
  Sheet::refuse_pixel(
      furthest,
      fmt::format("has colour {}, which is in no palette with the others of its {}x{} square",
                  sheet.number_at(furthest.x, furthest.y), area.width, area.height));
}

// The square of a frame's grid that holds a point, as far as the frame has it.
Area square_round(Point point, Area frame, int side) {
  const int left = point.x - (point.x - frame.left) % side;
  const int top = point.y - (point.y - frame.top) % side;
  return {left, top, std::min(side, frame.right() - left), std::min(side, frame.bottom() - top)};
}

Tile tile_at(const Sheet& sheet, Point corner, const Places& places) {
  Tile tile{};
  for (int y = 0; y < tile_side; ++y) {
    for (int x = 0; x < tile_side; ++x) {
      tile[y * tile_side + x] = places[sheet.number_at(corner.x + x, corner.y + y)];
    }
  }
  return tile;
}

Tile flipped(const Tile& tile, bool across, bool down) {
  // A pixel's place is three bits of row, then three of column.
  const int turned_bits = (across ? 007 : 0) | (down ? 070 : 0);
  Tile result{};
  for (int place = 0; place < std::ssize(tile); ++place) {
    result[place] = tile[place ^ turned_bits];
  }
  return result;
}

}  // namespace

const TileFormat& tile_format(std::string_view name) {
  return *std::find_if(std::begin(tile_format_list), std::end(tile_format_list),
                       [&](const TileFormat& format) { return format.name == name; });
}

std::vector<Cell> cut_into_cells(Sheet& sheet, const Query& query, bool is_for_map) {
  const TileFormat& format = tile_format(query.value());
  const int count = query.number("palettes", 1, format.most_palettes).value_or(1);
  sheet.require_multiple(tile_side, tile_side, "tiles need");
  sheet.number_pixels(count << format.planes,
                      count == 1 ? std::string(format.name)
                                 : fmt::format("{} with {} palettes", format.name, count));
  std::vector<Places> palettes(count);
  for (int palette = 0; palette < count; ++palette) {
    palettes[palette] = places_in(palette, sheet.numbering(), format);
  }
  const int side = is_for_map ? format.palette_side : tile_side;
  std::vector<Cell> cells;
  for (const Area& frame : sheet.frames()) {
    for (int y = frame.top; y < frame.bottom(); y += tile_side) {
      for (int x = frame.left; x < frame.right(); x += tile_side) {
        const int palette =
            count == 1 ? 0 : choose_palette(sheet, square_round({x, y}, frame, side), palettes);
        cells.push_back({{x, y}, tile_at(sheet, {x, y}, palettes[palette]), palette});
      }
    }
  }
  return cells;
}

std::vector<Tile> find_unique_tiles(std::vector<Cell>& cells, const Query& query) {
  const int ways = tile_format(query.value()).flips && !query.has("noflip") ? 4 : 1;
  std::vector<Tile> tiles;
  std::map<Tile, int> numbers;
  const auto recognise = [&](Cell& cell) {
    for (int way = 0; way < ways; ++way) {
      const bool across = (way & 1) != 0;
      const bool down = (way & 2) != 0;
      if (const auto found = numbers.find(flipped(cell.tile, across, down));
          found != numbers.end()) {
        cell.number = found->second;
        cell.flips_across = across;
        cell.flips_down = down;
        return true;
      }
    }
    return false;
  };
  for (Cell& cell : cells) {
    if (!recognise(cell)) {
      cell.number = static_cast<int>(tiles.size());
      numbers.emplace(cell.tile, cell.number);
      tiles.push_back(cell.tile);
    }
  }
  return tiles;
}

}  // namespace byteyard::assets
