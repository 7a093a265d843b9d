#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

// The 128 bytes that the disc system puts in front of a program as it saves it, and reads back.
namespace byteyard::emu::amsdos {

inline constexpr std::size_t header_size = 128;

struct Header {
  std::string name;  // Eight letters and three, padded with blanks.
  std::uint8_t type = 0;
  std::uint16_t load = 0;
  std::uint16_t entry = 0;
  std::size_t length = 0;
};

std::vector<std::uint8_t> write_header(const Header& header);

// A file has a header if its first bytes add up to the checksum that follows them. The length is
// cut to what the file holds.
std::optional<Header> read_header(std::span<const std::uint8_t> file);

}  // namespace byteyard::emu::amsdos
