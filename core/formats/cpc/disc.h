#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/files.h"

namespace byteyard::cpc {

// A `.dsk` image of a disc in the CPC's data or system format. What cannot be done throws a
// FormatError. Only user 0's files are seen.
class Disc {
 public:
  // An empty data disc, which holds 178K.
  Disc();
  explicit Disc(Bytes image);

  const Bytes& image() const { return image_; }

  // In whole records of 128 bytes, as the directory counts them.
  std::optional<Bytes> read(std::string_view name);
  // Replaces any file of that name.
  void write(std::string_view name, std::span<const std::uint8_t> content);

 private:
  void find_sectors();
  std::span<std::uint8_t> record(std::size_t block, std::size_t index);
  std::span<std::uint8_t> entry(std::size_t index);
  bool is_entry_of(std::size_t index, const std::string& padded);
  std::vector<std::uint8_t> free_blocks();

  Bytes image_;
  std::vector<std::size_t> sectors_;  // Where each is in the image, from the directory on.
};

}  // namespace byteyard::cpc
