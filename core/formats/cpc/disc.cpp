#include "core/formats/cpc/disc.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/formats/cpc/amsdos.h"
#include "core/formats/cpc/format_error.h"

namespace byteyard::cpc {
namespace {

// The image: a block about the disc, then for each track a block about it and its sectors.
constexpr std::size_t info_size = 256;
constexpr int track_count_at = 0x30;
constexpr int side_count_at = 0x31;
constexpr int track_size_at = 0x32;   // Of all tracks, in the standard form.
constexpr int track_sizes_at = 0x34;  // Of each over 256, in the extended form.
constexpr int track_number_at = 0x10;
constexpr int sector_format_at = 0x14;
constexpr int sector_count_at = 0x15;
constexpr int sector_list_at = 0x18;
constexpr int sector_info_size = 8;

// The format.
constexpr std::uint8_t tracks = 40;
constexpr std::uint8_t sectors_per_track = 9;
constexpr std::size_t sector_size = 512;
constexpr std::uint8_t sector_size_code = 2;
constexpr std::uint8_t first_data_sector = 0xC1;
constexpr std::uint8_t first_system_sector = 0x41;
constexpr std::size_t system_tracks = 2;
constexpr std::uint8_t empty = 0xE5;

// CP/M's directory. An entry, or extent, lists up to 16 blocks of one file.
constexpr std::size_t record_size = 128;
constexpr std::size_t records_per_block = 8;
constexpr std::size_t directory_blocks = 2;
constexpr std::size_t entry_count = 64;
constexpr std::size_t entry_size = 32;
constexpr std::size_t records_per_extent = 128;
constexpr int extent_at = 12;
constexpr int record_count_at = 15;
constexpr int blocks_at = 16;

void put_text(Bytes& image, std::size_t offset, std::string_view text) {
  std::copy(text.begin(), text.end(), std::span(image).subspan(offset).begin());
}

Bytes blank_image() {
  constexpr std::size_t track_size = info_size + sectors_per_track * sector_size;
  Bytes image(info_size + tracks * track_size);
  put_text(image, 0, "MV - CPCEMU Disk-File\r\nDisk-Info\r\nByteyard");
  image[track_count_at] = tracks;
  image[side_count_at] = 1;
  image[track_size_at + 1] = track_size >> 8;
  for (std::uint8_t number = 0; number < tracks; ++number) {
    const std::size_t start = info_size + number * track_size;
    put_text(image, start, "Track-Info\r\n");
    std::uint8_t* track = &image[start];
    track[track_number_at] = number;
    constexpr std::array<std::uint8_t, 4> format = {sector_size_code, sectors_per_track, 0x4E,
                                                    empty};
    std::copy(format.begin(), format.end(), track + sector_format_at);
    for (int place = 0; place < sectors_per_track; ++place) {
      // Every other sector, so that a real drive has time to deal with each.
      const auto id = static_cast<std::uint8_t>(first_data_sector + place * 5 % sectors_per_track);
      const std::array<std::uint8_t, 4> address = {number, 0, id, sector_size_code};
      std::copy(address.begin(), address.end(), track + sector_list_at + place * sector_info_size);
    }
    std::fill_n(track + info_size, track_size - info_size, empty);
  }
  return image;
}

}  // namespace

Disc::Disc() : Disc(blank_image()) {}

Disc::Disc(Bytes image) : image_(std::move(image)) {
  find_sectors();
}

void Disc::find_sectors() {
  if (image_.size() < info_size || (image_[0] != 'M' && image_[0] != 'E')) {
    throw FormatError("it is no disc image");
  }
  const bool is_extended = image_[0] == 'E';
  const std::size_t sides = std::max<std::size_t>(image_[side_count_at], 1);
  std::size_t start = info_size;
  for (std::size_t index = 0; index < std::min(image_[track_count_at], tracks) * sides; ++index) {
    const std::size_t size = is_extended ? image_.at(track_sizes_at + index) << 8
                                         : image_[track_size_at] | image_[track_size_at + 1] << 8;
    if (size < info_size + sectors_per_track * sector_size || start + size > image_.size() ||
        image_[start + sector_count_at] != sectors_per_track) {
      throw FormatError("only discs in the data and system formats are supported");
    }
    std::map<std::uint8_t, std::size_t> by_id;
    for (std::size_t place = 0; place < sectors_per_track; ++place) {
      by_id[image_[start + sector_list_at + place * sector_info_size + 2]] =
          start + info_size + place * sector_size;
    }
    const bool is_reserved =
        by_id.begin()->first == first_system_sector && index / sides < system_tracks;
    for (const auto& [id, offset] : by_id) {
      if (index % sides == 0 && !is_reserved) {
        sectors_.push_back(offset);
      }
    }
    start += size;
  }
}

std::span<std::uint8_t> Disc::record(std::size_t block, std::size_t index) {
  const std::size_t offset = (block * records_per_block + index) * record_size;
  if (offset / sector_size >= sectors_.size()) {
    throw FormatError("its directory names a block that it does not have");
  }
  return std::span(image_).subspan(sectors_[offset / sector_size] + offset % sector_size,
                                   record_size);
}

std::span<std::uint8_t> Disc::entry(std::size_t index) {
  return record(0, index * entry_size / record_size)
      .subspan(index * entry_size % record_size, entry_size);
}

// The top bits of the letters are flags, such as read-only.
bool Disc::is_entry_of(std::size_t index, const std::string& padded) {
  const auto bytes = entry(index);
  return bytes[0] == 0 &&
         std::equal(padded.begin(), padded.end(), bytes.begin() + 1,
                    [](char letter, std::uint8_t byte) { return letter == (byte & 0x7F); });
}

std::optional<Bytes> Disc::read(std::string_view name) {
  std::map<std::uint8_t, std::size_t> extents;
  for (std::size_t index = 0; index < entry_count; ++index) {
    if (is_entry_of(index, padded_name(name))) {
      extents[entry(index)[extent_at]] = index;
    }
  }
  Bytes content;
  for (const auto& [number, index] : extents) {
    const auto extent = entry(index);
    for (std::size_t at = 0;
         at < std::min<std::size_t>(extent[record_count_at], records_per_extent); ++at) {
      const auto bytes = record(extent[blocks_at + at / records_per_block], at % records_per_block);
      content.insert(content.end(), bytes.begin(), bytes.end());
    }
  }
  return extents.empty() ? std::nullopt : std::optional(content);
}

// The last comes first, so that they can be taken from the back.
std::vector<std::uint8_t> Disc::free_blocks() {
  std::vector<std::uint8_t> blocks;
  for (std::size_t block = sectors_.size() / 2; block-- > directory_blocks;) {
    blocks.push_back(static_cast<std::uint8_t>(block));
  }
  for (std::size_t index = 0; index < entry_count; ++index) {
    for (const std::uint8_t used : entry(index).subspan(blocks_at)) {
      if (entry(index)[0] != empty) {
        std::erase(blocks, used);
      }
    }
  }
  return blocks;
}

void Disc::write(std::string_view name, std::span<const std::uint8_t> content) {
  const std::string padded = padded_name(name);
  for (std::size_t index = 0; index < entry_count; ++index) {
    if (is_entry_of(index, padded)) {
      entry(index)[0] = empty;
    }
  }
  std::vector<std::uint8_t> blocks = free_blocks();
  std::size_t index = 0;
  for (std::uint8_t number = 0; number == 0 || !content.empty(); ++number) {
    while (index < entry_count && entry(index)[0] != empty) {
      ++index;
    }
    if (index == entry_count || content.size() > blocks.size() * records_per_block * record_size) {
      throw FormatError("the disc is full");
    }
    const auto extent = entry(index);
    std::fill(extent.begin(), extent.end(), 0);
    std::copy(padded.begin(), padded.end(), extent.begin() + 1);
    extent[extent_at] = number;
    for (std::size_t at = 0; at < records_per_extent && !content.empty(); ++at) {
      std::uint8_t& block = extent[blocks_at + at / records_per_block];
      if (block == 0) {
        block = blocks.back();
        blocks.pop_back();
      }
      // Ctrl-Z ends a text file, whose length the directory gives only to the record.
      const auto bytes = record(block, at % records_per_block);
      const auto part = content.first(std::min(content.size(), record_size));
      std::fill(std::copy(part.begin(), part.end(), bytes.begin()), bytes.end(), 0x1A);
      content = content.subspan(part.size());
      ++extent[record_count_at];
    }
  }
}

}  // namespace byteyard::cpc
