// The forms `map` and `attributes`.

#include <fmt/format.h>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/tiling.h"

namespace byteyard::assets {
namespace {

struct TileMap {
  std::vector<Cell>
      cells;  // With the numbers of their tiles and palettes as the hardware has them.
  int priority = 0;
  std::string summary;
};

TileMap map_of(Sheet& sheet, const Query& query) {
  const TileFormat& format = tile_format(query.value());
  // A map that has room for flips has room for a priority.
  if (!format.flips) {
    query.forbid("priority");
  }
  const int palettes = query.number("palettes", 1, format.most_palettes).value_or(1);
  const int first_palette =
      query.number("first-palette", 0, format.most_palettes - palettes).value_or(0);
  const int first = query.number("first", 0, format.most_tiles - 1).value_or(0);
  TileMap map{cut_into_cells(sheet, query, true), query.has("priority") ? 1 : 0};
  const std::size_t tile_count = find_unique_tiles(map.cells, query).size();
  for (Cell& cell : map.cells) {
    cell.number += first;
    cell.palette += first_palette;
    if (cell.number >= format.most_tiles) {
      Sheet::refuse_pixel(cell.corner,
                          fmt::format("starts tile {} of {} that differ, and a map for {} reaches "
                                      "only tile {}",
                                      cell.number, tile_count, format.name, format.most_tiles - 1));
    }
  }
  map.summary = fmt::format("{} over {}, from {}", count_of(map.cells.size(), "place"),
                            count_of(tile_count, "tile"), sheet.describe_frames());
  return map;
}

// Across, then down.
int flip_bits(const Cell& cell) {
  return (cell.flips_across ? 1 : 0) | (cell.flips_down ? 2 : 0);
}

// A byte has the palettes of four squares of 2x2 tiles, in reading order from its low bits.
void append_nes_attributes(Bytes& bytes, std::span<const Cell> cells, int across) {
  const int down = static_cast<int>(cells.size()) / across;
  for (int top = 0; top < down; top += 4) {
    for (int left = 0; left < across; left += 4) {
      int byte = 0;
      for (int square = 0; square < 4; ++square) {
        const int column = left + square % 2 * 2;
        const int row = top + square / 2 * 2;
        if (column < across && row < down) {
          byte |= cells[row * across + column].palette << 2 * square;
        }
      }
      append_number(bytes, byte, 1);
    }
  }
}

}  // namespace

Conversion make_map(const Query& query, const Request& request) {
  Sheet sheet(query, request);
  const TileMap map = map_of(sheet, query);
  Bytes bytes;
  for (const Cell& cell : map.cells) {
    if (query.value().starts_with("snes")) {
      append_number(
          bytes, cell.number | cell.palette << 10 | map.priority << 13 | flip_bits(cell) << 14, 2);
    } else if (query.value() == "sms") {
      append_number(
          bytes, cell.number | flip_bits(cell) << 9 | cell.palette << 11 | map.priority << 12, 2);
    } else {
      append_number(bytes, cell.number, 1);
    }
  }
  return sheet.finish(std::move(bytes), map.summary);
}

Conversion make_attributes(const Query& query, const Request& request) {
  Sheet sheet(query, request);
  const TileMap map = map_of(sheet, query);
  Bytes bytes;
  if (query.value() == "nes") {
    const std::size_t in_frame = map.cells.size() / sheet.frames().size();
    for (std::size_t first = 0; first < map.cells.size(); first += in_frame) {
      append_nes_attributes(bytes, std::span(map.cells).subspan(first, in_frame),
                            sheet.frames().front().width / tile_side);
    }
  } else {
    for (const Cell& cell : map.cells) {
      const int bank = cell.number >> 8;
      append_number(bytes, cell.palette | bank << 3 | flip_bits(cell) << 5 | map.priority << 7, 1);
    }
  }
  return sheet.finish(std::move(bytes), map.summary);
}

}  // namespace byteyard::assets
