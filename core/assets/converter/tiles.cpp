// The form `tiles`.

#include <fmt/format.h>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/tiling.h"

namespace byteyard::assets {
namespace {

constexpr int sprite_table_width = 16;

// The leftmost pixel is the top bit.
std::uint8_t plane_of_row(const Tile& tile, int row, int plane) {
  int bits = 0;
  for (int x = 0; x < tile_side; ++x) {
    bits = bits << 1 | (tile[row * tile_side + x] >> plane & 1);
  }
  return static_cast<std::uint8_t>(bits);
}

void append_tile(Bytes& bytes, const Tile& tile, const TileFormat& format) {
  if (format.planes_in_row == 0) {
    bytes.insert(bytes.end(), tile.begin(), tile.end());
    return;
  }
  for (int first = 0; first < format.planes; first += format.planes_in_row) {
    for (int row = 0; row < tile_side; ++row) {
      for (int plane = first; plane < first + format.planes_in_row; ++plane) {
        bytes.push_back(plane_of_row(tile, row, plane));
      }
    }
  }
}

// Of a frame, in tiles.
struct FrameShape {
  int across = 0;
  int down = 0;
};

// Frames go side by side for as long as they fit. Blank tiles fill the table's last rows.
std::vector<Tile> in_sprite_table(const std::vector<Cell>& cells, FrameShape shape) {
  if (shape.across > sprite_table_width) {
    throw Refusal{
        fmt::format("the SNES's table of sprites is {} pixels wide; &rows does without it",
                    sprite_table_width * tile_side)};
  }
  const int in_frame = shape.across * shape.down;
  const int in_band = sprite_table_width / shape.across;
  const int bands = (static_cast<int>(cells.size()) / in_frame + in_band - 1) / in_band;
  std::vector<Tile> tiles(static_cast<std::size_t>(bands) * shape.down * sprite_table_width);
  for (int index = 0; index < std::ssize(cells); ++index) {
    const int frame = index / in_frame;
    const int column = frame % in_band * shape.across + index % shape.across;
    const int row = frame / in_band * shape.down + index % in_frame / shape.across;
    tiles[row * sprite_table_width + column] = cells[index].tile;
  }
  return tiles;
}

std::vector<Tile> in_tall_pairs(const std::vector<Cell>& cells, FrameShape shape) {
  std::vector<Tile> tiles;
  for (int first = 0; first < std::ssize(cells); first += 2 * shape.across) {
    for (int top = first; top < first + shape.across; ++top) {
      tiles.insert(tiles.end(), {cells[top].tile, cells[top + shape.across].tile});
    }
  }
  return tiles;
}

std::vector<Tile> in_order(const std::vector<Cell>& cells, Area frame, const Query& query) {
  const FrameShape shape{frame.width / tile_side, frame.height / tile_side};
  const TileFormat::Sprites sprites = query.has("frames") && !query.has("rows")
                                          ? tile_format(query.value()).sprites
                                          : TileFormat::Sprites::none;
  if (sprites == TileFormat::Sprites::grid && shape.down > 1) {
    return in_sprite_table(cells, shape);
  }
  if (sprites == TileFormat::Sprites::pairs && shape.down % 2 == 0) {
    return in_tall_pairs(cells, shape);
  }
  std::vector<Tile> tiles;
  tiles.reserve(cells.size());
  for (const Cell& cell : cells) {
    tiles.push_back(cell.tile);
  }
  return tiles;
}

}  // namespace

Conversion make_tiles(const Query& query, const Request& request) {
  Sheet sheet(query, request);
  const bool is_unique = query.has("unique");
  std::vector<Cell> cells = cut_into_cells(sheet, query, is_unique);
  const std::vector<Tile> tiles =
      is_unique ? find_unique_tiles(cells, query) : in_order(cells, sheet.frames().front(), query);
  const TileFormat& format = tile_format(query.value());
  Bytes bytes;
  for (const Tile& tile : tiles) {
    append_tile(bytes, tile, format);
  }
  return sheet.finish(std::move(bytes), fmt::format("{}, from {}", count_of(tiles.size(), "tile"),
                                                    sheet.describe_frames()));
}

}  // namespace byteyard::assets
