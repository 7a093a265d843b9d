#include "core/testing/screenshot.h"

#define STB_IMAGE_IMPLEMENTATION
#define STBI_MAX_DIMENSIONS 8192
#define STBI_NO_STDIO
#define STBI_ONLY_PNG
#include <stb_image.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace byteyard::testing {
namespace {

// Of one block of a picture that is cut into blocks of `across` by `down` pixels.
std::uint8_t average(const emu::Picture& picture, int column, int row, int across, int down,
                     std::uint8_t emu::Pixel::*channel) {
  int sum = 0;
  for (int y = row * down; y < (row + 1) * down; ++y) {
    for (int x = column * across; x < (column + 1) * across; ++x) {
      sum += picture.pixels[y * picture.width + x].*channel;
    }
  }
  return static_cast<std::uint8_t>(sum / (across * down));
}

int fitted(int size, int wanted) {
  return wanted > 0 && wanted < size ? wanted : size;
}

}  // namespace

Screenshot take_screenshot(emu::Machine& machine, const MachineKind& kind) {
  const emu::Picture picture = machine.picture();
  Screenshot screenshot{fitted(picture.width, kind.screenshot_width),
                        fitted(picture.height, kind.screenshot_height)};
  for (int row = 0; row < screenshot.height; ++row) {
    for (int column = 0; column < screenshot.width; ++column) {
      for (const auto channel : {&emu::Pixel::red, &emu::Pixel::green, &emu::Pixel::blue}) {
        screenshot.rgb.push_back(average(picture, column, row, picture.width / screenshot.width,
                                         picture.height / screenshot.height, channel));
      }
    }
  }
  return screenshot;
}

Bytes encode_png(const Screenshot& screenshot) {
  Bytes png;
  const auto append = [](void* context, void* data, int size) {
    const auto* first = static_cast<const std::uint8_t*>(data);
    Bytes& bytes = *static_cast<Bytes*>(context);
    bytes.insert(bytes.end(), first, first + size);
  };
  stbi_write_png_to_func(append, &png, screenshot.width, screenshot.height, Screenshot::channels,
                         screenshot.rgb.data(), 0);
  return png;
}

std::optional<Screenshot> decode_png(const Bytes& png) {
  Screenshot screenshot;
  int channels_in_file = 0;
  stbi_uc* pixels =
      stbi_load_from_memory(png.data(), static_cast<int>(png.size()), &screenshot.width,
                            &screenshot.height, &channels_in_file, Screenshot::channels);
  if (pixels == nullptr) {
    return std::nullopt;
  }
  screenshot.rgb.assign(pixels,
                        pixels + screenshot.width * screenshot.height * Screenshot::channels);
  stbi_image_free(pixels);
  return screenshot;
}

}  // namespace byteyard::testing
