#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/assets/converter/sheet.h"

namespace byteyard::assets {

inline constexpr int tile_side = 8;

// Its pixels' colours within their palette, by rows.
using Tile = std::array<std::uint8_t, tile_side * tile_side>;

// How a video chip holds tiles, and what its map can say of them.
struct TileFormat {
  enum class Sprites : std::uint8_t {
    none,
    grid,   // A larger sprite is a block of a table that is 16 tiles wide.
    pairs,  // A tall sprite is a tile and the one below it.
  };

  std::string_view name;
  int planes = 0;
  int planes_in_row = 0;  // Those that a row has side by side. 0 for a byte a pixel.
  int most_tiles = 0;
  int most_palettes = 1;
  bool flips = false;
  bool shares_zero = false;  // Colour 0 of every palette shows what is behind.
  Sprites sprites = Sprites::none;
  int palette_side = tile_side;  // Of the square of a map that has one palette.
};

const TileFormat& tile_format(std::string_view name);

struct Cell {
  Point corner;
  Tile tile{};
  int palette = 0;
  // Among the unique tiles.
  int number = 0;
  bool flips_across = false;
  bool flips_down = false;
};

// Frame by frame, in reading order. It numbers the sheet's pixels. Throws a Refusal.
std::vector<Cell> cut_into_cells(Sheet& sheet, const Query& query, bool is_for_map);

// Gives the first of each kind, and tells each cell which it is.
std::vector<Tile> find_unique_tiles(std::vector<Cell>& cells, const Query& query);

}  // namespace byteyard::assets
