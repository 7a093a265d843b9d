// The form `bitmap`.

#include <fmt/format.h>

#include <algorithm>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/hardware_colours.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sheet.h"

namespace byteyard::assets {
namespace {

// The first three are numbered as the Agon's VDP numbers them.
enum class BitmapFormat { rgba8888, rgba2222, mono, index8 };

BitmapFormat bitmap_format(std::string_view name) {
  constexpr std::string_view names[] = {"rgba8888", "rgba2222", "mono", "index8"};
  return static_cast<BitmapFormat>(std::find(std::begin(names), std::end(names), name) - names);
}

std::uint8_t as_rgba2222(const Sheet& sheet, int x, int y, bool rounds) {
  const Colour colour = sheet.colour_at(x, y);
  const std::optional<int> alpha = two_bit_level(colour.alpha, rounds);
  if (alpha == 0) {
    return 0;
  }
  const std::optional<int> bits = six_bit_colour(colour, rounds);
  if (!alpha || !bits) {
    Sheet::refuse_pixel(
        {x, y}, fmt::format("is {}{:02X}, and each channel of rgba2222 is 00, 55, AA or FF; "
                            "&nearest takes the nearest",
                            describe_colour(colour), colour.alpha));
  }
  return static_cast<std::uint8_t>(*alpha << 6 | *bits);
}

void append_row(Bytes& bytes, const Sheet& sheet, Area row, BitmapFormat format, bool rounds) {
  for (int x = row.left; x < row.right(); ++x) {
    switch (format) {
      case BitmapFormat::rgba8888: {
        const auto [red, green, blue, alpha] = sheet.colour_at(x, row.top);
        bytes.insert(bytes.end(), {red, green, blue, alpha});
        break;
      }
      case BitmapFormat::rgba2222: bytes.push_back(as_rgba2222(sheet, x, row.top, rounds)); break;
      case BitmapFormat::index8: bytes.push_back(sheet.number_at(x, row.top)); break;
      case BitmapFormat::mono: {
        const int bit = (x - row.left) % 8;
        if (bit == 0) {
          bytes.push_back(0);
        }
        bytes.back() |= sheet.number_at(x, row.top) << (7 - bit);
        break;
      }
    }
  }
}

// Words of three bytes, as the eZ80 has.
Bytes bitmap_header(const Sheet& sheet, BitmapFormat format, std::size_t size) {
  const std::size_t frame_size = size / sheet.frames().size();
  if (frame_size >> 24 != 0) {
    throw Refusal{"a header cannot tell of a frame of 16 MiB or more"};
  }
  Bytes header = {'B', 'M', 'P'};
  append_number(header, sheet.frames().front().width, 3);
  append_number(header, sheet.frames().front().height, 3);
  append_number(header, static_cast<std::size_t>(format), 3);
  append_number(header, frame_size, 3);
  append_number(header, sheet.frames().size(), 3);
  return header;
}

}  // namespace

Conversion make_bitmap(const Query& query, const Request& request) {
  const BitmapFormat format = bitmap_format(query.value());
  if (format != BitmapFormat::index8) {
    query.forbid("count");
  }
  Sheet sheet(query, request);
  if (format == BitmapFormat::mono) {
    sheet.number_pixels(2, "mono");
  } else if (format == BitmapFormat::index8) {
    sheet.number_pixels(query.number("count", 1, most_colours).value_or(most_colours),
                        "the bitmap");
  } else {
    query.forbid("colours");
  }
  const bool rounds = query.has("nearest");
  Bytes bytes;
  for (const Area& frame : sheet.frames()) {
    for (int y = frame.top; y < frame.bottom(); ++y) {
      append_row(bytes, sheet, {frame.left, y, frame.width, 1}, format, rounds);
    }
  }
  if (query.has("header")) {
    const Bytes header = bitmap_header(sheet, format, bytes.size());
    bytes.insert(bytes.begin(), header.begin(), header.end());
  }
  return sheet.finish(std::move(bytes), sheet.describe_frames() + " pixels");
}

}  // namespace byteyard::assets
