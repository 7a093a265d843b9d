#include "core/cli/output.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace byteyard::cli {
namespace {

namespace fs = std::filesystem;

std::error_code write_in_place(const fs::path& path, std::span<const std::uint8_t> bytes) {
  std::ofstream stream(path, std::ios::binary);
  stream.write(reinterpret_cast<const char*>(bytes.data()),
               static_cast<std::streamsize>(bytes.size()));
  stream.close();
  return stream ? std::error_code() : std::error_code(errno, std::generic_category());
}

std::error_code write_by_renaming(const fs::path& path, std::span<const std::uint8_t> bytes) {
  const fs::path partial = fmt::format("{}.{}.partial", path.string(), getpid());
  std::error_code error = write_in_place(partial, bytes);
  if (!error) {
    fs::rename(partial, path, error);
  }
  std::error_code ignored;
  fs::remove(partial, ignored);
  return error;
}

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

}  // namespace

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  // Renaming would replace a link, a pipe or a device such as /dev/stdout with a plain file.
  const bool is_special = fs::exists(status) && !fs::is_regular_file(status);
  const std::error_code error =
      is_special ? write_in_place(path, bytes) : write_by_renaming(path, bytes);
  if (error) {
    throw UsageError(fmt::format("cannot write '{}': {}", path, error.message()));
  }
}

void write_file(const std::string& path, std::string_view text) {
  write_file(path, std::span(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()));
}

Bytes encode_png(const emu::Picture& picture, int width, int height) {
  constexpr int channels = 3;
  width = width > 0 && width < picture.width ? width : picture.width;
  height = height > 0 && height < picture.height ? height : picture.height;
  Bytes rgb;
  for (int row = 0; row < height; ++row) {
    for (int column = 0; column < width; ++column) {
      for (const auto channel : {&emu::Pixel::red, &emu::Pixel::green, &emu::Pixel::blue}) {
        rgb.push_back(
            average(picture, column, row, picture.width / width, picture.height / height, channel));
      }
    }
  }
  Bytes png;
  const auto append = [](void* context, void* data, int size) {
    const auto* first = static_cast<const std::uint8_t*>(data);
    Bytes& bytes = *static_cast<Bytes*>(context);
    bytes.insert(bytes.end(), first, first + size);
  };
  stbi_write_png_to_func(append, &png, width, height, channels, rgb.data(), 0);
  return png;
}

}  // namespace byteyard::cli
