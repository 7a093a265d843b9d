// stb_image inflates and unfilters. It checks no checksum, bounds no inflation and gives no
// indices, so the chunks are checked here, and it gets a tidy copy of those that count.

#include <fmt/format.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "core/assets/converter/picture.h"
#include "core/assets/converter/refusal.h"

namespace byteyard::assets {
namespace {

// stb passes nothing of its caller's to the allocator.
thread_local std::size_t longest_growth = 0;

void* grow_within_bounds(void* block, std::size_t size) {
  return size > longest_growth ? nullptr : std::realloc(block, size);
}

}  // namespace
}  // namespace byteyard::assets

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_NO_FAILURE_STRINGS
#define STBI_NO_LINEAR
#define STBI_NO_STDIO
#define STBI_ONLY_PNG
#define STBI_MALLOC(size) std::calloc(size, 1)
#define STBI_REALLOC(block, size) byteyard::assets::grow_within_bounds(block, size)
#define STBI_FREE(block) std::free(block)
#include <stb_image.h>

namespace byteyard::assets {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";
constexpr std::size_t chunk_frame = 12;  // Its length, its type and its checksum.

enum ColourType { grey = 0, rgb = 2, indexed = 3, grey_with_alpha = 4, rgb_with_alpha = 6 };

struct Chunks {
  std::string_view header;
  std::string_view palette;
  std::string_view transparency;
  std::string data;
};

struct PngHeader {
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  int depth = 0;
  int colour_type = 0;
};

[[noreturn]] void refuse_png(std::string_view fault) {
  throw Refusal{fmt::format("the PNG is damaged: {}", fault)};
}

std::uint32_t big_endian(std::string_view bytes) {
  std::uint32_t value = 0;
  for (const char byte : bytes.substr(0, 4)) {
    value = value << 8 | static_cast<std::uint8_t>(byte);
  }
  return value;
}

// 0 if the depth and the type do not go together.
int bits_in_pixel(const PngHeader& header) {
  const bool is_whole = header.depth == 8 || header.depth == 16;
  const bool is_part = header.depth == 1 || header.depth == 2 || header.depth == 4;
  switch (header.colour_type) {
    case grey: return is_whole || is_part ? header.depth : 0;
    case indexed: return header.depth == 8 || is_part ? header.depth : 0;
    case grey_with_alpha: return is_whole ? 2 * header.depth : 0;
    case rgb: return is_whole ? 3 * header.depth : 0;
    case rgb_with_alpha: return is_whole ? 4 * header.depth : 0;
    default: return 0;
  }
}

PngHeader read_png_header(std::string_view chunk) {
  if (chunk.size() != 13) {
    refuse_png("it does not start with a header");
  }
  const PngHeader header{big_endian(chunk), big_endian(chunk.substr(4)),
                         static_cast<std::uint8_t>(chunk[8]), static_cast<std::uint8_t>(chunk[9])};
  if (header.width == 0 || header.height == 0 || bits_in_pixel(header) == 0) {
    refuse_png("its header makes no sense");
  }
  if (std::max(header.width, header.height) > Picture::longest_side ||
      header.width * header.height > Picture::most_pixels) {
    throw Refusal{fmt::format("it is {}x{}; a picture has at most {} pixels, and {} on a side",
                              header.width, header.height, Picture::most_pixels,
                              Picture::longest_side)};
  }
  return header;
}

Chunks read_chunks(std::string_view file) {
  Chunks chunks;
  for (std::size_t offset = png_signature.size();;) {
    const std::string_view rest = file.substr(offset);
    const std::uint32_t length = big_endian(rest);
    if (rest.size() < chunk_frame || length > rest.size() - chunk_frame) {
      refuse_png(fmt::format("it is cut short, in the chunk at byte {}", offset));
    }
    const std::string_view type = rest.substr(4, 4);
    const std::string_view body = rest.substr(8, length);
    const bool is_critical = (type[0] & 0x20) == 0;
    if (is_critical || type == "tRNS") {
      boost::crc_32_type checksum;
      checksum.process_bytes(type.data(), type.size() + body.size());
      if (checksum.checksum() != big_endian(rest.substr(8 + length))) {
        refuse_png(fmt::format("the chunk at byte {} has a wrong checksum", offset));
      }
    }
    if (offset == png_signature.size()) {
      chunks.header = type == "IHDR" ? body : "";
      // A picture that is too large is refused before the rest is read.
      read_png_header(chunks.header);
    } else if (type == "PLTE") {
      chunks.palette = body;
    } else if (type == "tRNS") {
      chunks.transparency = body;
    } else if (type == "IDAT") {
      chunks.data += body;
    } else if (type == "IEND") {
      return chunks;
    } else if (is_critical) {
      refuse_png(fmt::format("the chunk at byte {} is of no known kind", offset));
    }
    offset += chunk_frame + length;
  }
}

std::vector<Colour> palette_of(const Chunks& chunks) {
  const std::size_t count = chunks.palette.size() / 3;
  if (count == 0 || count > most_colours || chunks.palette.size() % 3 != 0) {
    refuse_png("its palette is missing or has a wrong length");
  }
  std::vector<Colour> palette(count);
  for (std::size_t index = 0; index < count; ++index) {
    const auto channel = [&](int which) -> std::uint8_t {
      return chunks.palette[3 * index + which];
    };
    const bool has_alpha = index < chunks.transparency.size();
    palette[index] = {
        channel(0), channel(1), channel(2),
        has_alpha ? static_cast<std::uint8_t>(chunks.transparency[index]) : Colour::opaque};
  }
  return palette;
}

void append_chunk(std::string& file, std::string_view type, std::string_view body) {
  for (const int shift : {24, 16, 8, 0}) {
    file += static_cast<char>(body.size() >> shift);
  }
  file.append(type).append(body).append(4, '\0');
}

// In its palette each colour's channels are that colour's own index.
std::string tidy_copy(const Chunks& chunks, int colour_type) {
  std::string file(png_signature);
  append_chunk(file, "IHDR", chunks.header);
  if (colour_type == indexed) {
    std::string palette;
    for (int index = 0; index < most_colours; ++index) {
      palette.append(3, static_cast<char>(index));
    }
    append_chunk(file, "PLTE", palette);
  } else if (!chunks.transparency.empty() && (colour_type == grey || colour_type == rgb)) {
    append_chunk(file, "tRNS", chunks.transparency);
  }
  append_chunk(file, "IDAT", chunks.data);
  append_chunk(file, "IEND", "");
  return file;
}

std::vector<Colour> decode_pixels(const Chunks& chunks, const PngHeader& header) {
  if (chunks.data.empty()) {
    refuse_png("it has no pixels");
  }
  const std::string file = tidy_copy(chunks, header.colour_type);
  // stb doubles its buffers, and interlacing adds a few bytes to each row.
  const std::size_t row_size = header.width * bits_in_pixel(header) / 8 + 8;
  longest_growth = 2 * (row_size * header.height + file.size()) + (1 << 16);
  int width = 0;
  int height = 0;
  const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(file.data()),
                            static_cast<int>(file.size()), &width, &height, nullptr,
                            STBI_rgb_alpha),
      stbi_image_free);
  if (!decoded) {
    refuse_png("its pixels cannot be unpacked");
  }
  std::vector<Colour> pixels(static_cast<std::size_t>(width) * height);
  std::memcpy(static_cast<void*>(pixels.data()), decoded.get(), pixels.size() * sizeof(Colour));
  return pixels;
}

void look_up_indices(Picture& picture) {
  picture.indices.resize(picture.pixels.size());
  for (std::size_t place = 0; place < picture.pixels.size(); ++place) {
    const std::uint8_t index = picture.pixels[place].red;
    if (index >= picture.palette.size()) {
      const Point pixel = picture.place_of(place);
      throw Refusal{fmt::format("the PNG is damaged: the pixel at {},{} has colour {}, which its "
                                "palette lacks",
                                pixel.x, pixel.y, index),
                    pixel};
    }
    picture.indices[place] = index;
    picture.pixels[place] = picture.palette[index];
  }
}

}  // namespace

Picture read_png(std::span<const std::uint8_t> file) {
  const std::string_view bytes(reinterpret_cast<const char*>(file.data()), file.size());
  if (!bytes.starts_with(png_signature)) {
    throw Refusal{"it is not a PNG, or is damaged at its start"};
  }
  const Chunks chunks = read_chunks(bytes);
  const PngHeader header = read_png_header(chunks.header);
  Picture picture{static_cast<int>(header.width), static_cast<int>(header.height),
                  decode_pixels(chunks, header)};
  if (header.colour_type == indexed) {
    picture.palette = palette_of(chunks);
    look_up_indices(picture);
  }
  return picture;
}

}  // namespace byteyard::assets
