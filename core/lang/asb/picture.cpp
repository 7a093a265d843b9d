#include "core/lang/asb/picture.h"

#include <fmt/format.h>

#include "core/lang/budget.h"

namespace byteyard::asb {
namespace {

// Of the header that a converted bitmap starts with.
constexpr std::size_t bitmap_width_field = 3;
constexpr std::size_t bitmap_height_field = 6;
constexpr std::size_t bitmap_header_size = 18;

constexpr int true_colour_length = 24;

Bytes read_picture_as(const Files& files, const Model& model, std::string_view form) {
  try {
    if (std::optional<Bytes> bytes = files.read(fmt::format("{}?{}", model.screen_picture, form))) {
      return std::move(*bytes);
    }
  } catch (const Fatal& refusal) {
    throw Fatal(refusal.message, model.screen_origin);
  }
  throw Fatal(describe_unreadable(model.screen_picture), model.screen_origin);
}

// A picture's side is less than 65,536.
int side_in_header(const Bytes& bitmap, std::size_t field) {
  return bitmap.size() < bitmap_header_size ? 0 : bitmap[field] | bitmap[field + 1] << 8;
}

std::uint32_t colour_at(const Bytes& bytes, std::size_t offset) {
  return bytes[offset] << 16 | bytes[offset + 1] << 8 | bytes[offset + 2];
}

}  // namespace

void load_picture(const Files& files, Model& model) {
  if (model.screen_picture.empty() || model.memory.word_length == 0) {
    return;
  }
  emu::asb::Screen& screen = *model.screen;
  const bool is_true_colour =
      screen.colours.empty() && model.memory.word_length >= true_colour_length;
  std::size_t colour_count = std::size_t{1} << std::min(model.memory.word_length, 8);
  if (!screen.colours.empty()) {
    colour_count = std::min(colour_count, screen.colours.size());
  }
  const Bytes bitmap =
      read_picture_as(files, model,
                      is_true_colour ? "bitmap=rgba8888&header"
                                     : fmt::format("bitmap=index8&header&count={}", colour_count));
  const int width = side_in_header(bitmap, bitmap_width_field);
  const int height = side_in_header(bitmap, bitmap_height_field);
  const std::size_t pixel_size = is_true_colour ? 4 : 1;
  if (bitmap.size() != bitmap_header_size + pixel_size * width * height) {
    throw Fatal(describe_unreadable(model.screen_picture), model.screen_origin);
  }
  screen.width = screen.width != 0 ? screen.width : std::min(width, longest_screen_side);
  screen.height = screen.height != 0 ? screen.height : std::min(height, longest_screen_side);
  if (width > screen.width || height > screen.height) {
    throw Fatal(fmt::format("the picture is {}x{}, and the screen only {}x{}", width, height,
                            screen.width, screen.height),
                model.screen_origin);
  }

  if (!is_true_colour && screen.colours.empty()) {
    const Bytes palette = read_picture_as(files, model, "palette=rgb");
    for (std::size_t offset = 0; offset + 3 <= palette.size(); offset += 3) {
      screen.colours.push_back(colour_at(palette, offset));
    }
  }
  screen.picture.resize(static_cast<std::size_t>(screen.width) * height);
  std::size_t offset = bitmap_header_size;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x, offset += pixel_size) {
      const bool is_black = is_true_colour && bitmap[offset + 3] == 0;
      const std::uint32_t word = is_true_colour ? colour_at(bitmap, offset) : bitmap[offset];
      screen.picture[y * screen.width + x] = is_black ? 0 : word;
    }
  }
}

}  // namespace byteyard::asb
