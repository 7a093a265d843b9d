#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "core/source/files.h"

// The header of 128 bytes that the CPC's disc system puts in front of a program.
namespace byteyard::cpc {

enum class FileType : std::uint8_t { basic = 0, binary = 2 };

inline constexpr std::uint16_t basic_address = 0x0170;

// Eight letters and three, in capitals and padded with blanks. What a name cannot hold is dropped.
std::string padded_name(std::string_view path);

Bytes with_header(std::string_view name, FileType type, std::uint16_t load, std::uint16_t entry,
                  std::span<const std::uint8_t> content);

// A file has a header if its first bytes add up to the checksum that follows them.
bool has_header(std::span<const std::uint8_t> file);
std::span<const std::uint8_t> without_header(std::span<const std::uint8_t> file);

}  // namespace byteyard::cpc
