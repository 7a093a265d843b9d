// The forms `screen` and `sprite`.

#include <fmt/format.h>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sheet.h"

namespace byteyard::assets {
namespace {

constexpr int screen_size = 0x4000;
constexpr int screen_lines = 200;
constexpr int bytes_in_line = 80;
constexpr int lines_in_character = 8;
constexpr int line_step = 0x800;

class CpcMode {
 public:
  explicit CpcMode(const Query& query) : number_(query.value().back() - '0') {}

  int pixels_in_byte() const { return 2 << number_; }
  int pen_count() const { return 1 << 8 / pixels_in_byte(); }
  std::string name() const { return fmt::format("mode {}", number_); }

  // The bits of a byte's leftmost pixel. Each further pixel has its own one place lower.
  int bits_of(int pen) const {
    constexpr int places[] = {0x80, 0x08, 0x20, 0x02};
    int bits = 0;
    for (int bit = 0; bit < 4; ++bit) {
      bits |= (pen >> bit & 1) * places[bit];
    }
    return bits;
  }

  // The byte whose pixels start at a point. A mask has every bit of those in pen 0.
  std::uint8_t pack(const Sheet& sheet, int x, int y, bool is_mask = false) const {
    int byte = 0;
    for (int pixel = 0; pixel < pixels_in_byte(); ++pixel) {
      const int pen = sheet.number_at(x + pixel, y);
      const int mask = pen == 0 ? pen_count() - 1 : 0;
      byte |= bits_of(is_mask ? mask : pen) >> pixel;
    }
    return static_cast<std::uint8_t>(byte);
  }

 private:
  int number_;
};

}  // namespace

Conversion make_screen(const Query& query, const Request& request) {
  const CpcMode mode(query);
  Sheet sheet(query, request);
  const int width = bytes_in_line * mode.pixels_in_byte();
  const Area& first = sheet.frames().front();
  if (first.width != width || first.height != screen_lines) {
    throw Refusal{fmt::format("it is {}x{}, and a screen in {} is {}x{}; sprite= takes any size",
                              first.width, first.height, mode.name(), width, screen_lines)};
  }
  sheet.number_pixels(mode.pen_count(), mode.name());
  Bytes bytes;
  for (const Area& frame : sheet.frames()) {
    const std::size_t base = bytes.size();
    bytes.resize(base + screen_size);
    for (int line = 0; line < screen_lines; ++line) {
      const int start =
          line % lines_in_character * line_step + line / lines_in_character * bytes_in_line;
      for (int column = 0; column < bytes_in_line; ++column) {
        bytes[base + start + column] =
            mode.pack(sheet, frame.left + column * mode.pixels_in_byte(), frame.top + line);
      }
    }
  }
  return sheet.finish(std::move(bytes),
                      fmt::format("{} in {}", sheet.describe_frames(), mode.name()));
}

Conversion make_sprite(const Query& query, const Request& request) {
  const CpcMode mode(query);
  const bool has_mask = query.has("mask");
  Sheet sheet(query, request);
  sheet.require_multiple(mode.pixels_in_byte(), 1, mode.name() + " needs");
  sheet.number_pixels(mode.pen_count(), mode.name());
  Bytes bytes;
  for (const Area& frame : sheet.frames()) {
    for (int y = frame.top; y < frame.bottom(); ++y) {
      for (int x = frame.left; x < frame.right(); x += mode.pixels_in_byte()) {
        if (has_mask) {
          bytes.push_back(mode.pack(sheet, x, y, true));
        }
        bytes.push_back(mode.pack(sheet, x, y));
      }
    }
  }
  const std::size_t in_row = bytes.size() / sheet.frames().size() / sheet.frames().front().height;
  return sheet.finish(std::move(bytes), fmt::format("{} in {}, {} a row", sheet.describe_frames(),
                                                    mode.name(), count_of(in_row, "byte")));
}

}  // namespace byteyard::assets
