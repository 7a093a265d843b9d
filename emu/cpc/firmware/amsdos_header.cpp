#include "emu/cpc/firmware/amsdos_header.h"

#include <algorithm>
#include <numeric>

namespace byteyard::emu::amsdos {
namespace {

constexpr int name_at = 1;
constexpr std::size_t name_size = 11;
constexpr int type_at = 18;
constexpr int load_at = 21;
constexpr int length_at = 24;
constexpr int entry_at = 26;
constexpr int long_length_at = 64;  // Three bytes.
constexpr int checksum_at = 67;

int checksum_of(std::span<const std::uint8_t> header) {
  return std::accumulate(header.begin(), header.begin() + checksum_at, 0);
}

}  // namespace

std::vector<std::uint8_t> write_header(const Header& header) {
  std::vector<std::uint8_t> bytes(header_size);
  const auto put = [&](int offset, std::size_t number, int size) {
    for (int index = 0; index < size; ++index) {
      bytes[offset + index] = static_cast<std::uint8_t>(number >> (8 * index));
    }
  };
  std::copy_n(header.name.begin(), std::min(header.name.size(), name_size),
              bytes.begin() + name_at);
  bytes[type_at] = header.type;
  put(load_at, header.load, 2);
  put(length_at, header.length, 2);
  put(entry_at, header.entry, 2);
  put(long_length_at, header.length, 3);
  put(checksum_at, checksum_of(bytes), 2);
  return bytes;
}

std::optional<Header> read_header(std::span<const std::uint8_t> file) {
  const auto word = [&](int offset) {
    return static_cast<std::uint16_t>(file[offset] | file[offset + 1] << 8);
  };
  // Zeros add up too, and many a picture starts with them.
  if (file.size() < header_size || checksum_of(file) == 0 ||
      checksum_of(file) != word(checksum_at)) {
    return std::nullopt;
  }
  const std::size_t length = word(long_length_at) | file[long_length_at + 2] << 16;
  const auto name = file.subspan(name_at, name_size);
  return Header{{name.begin(), name.end()},
                file[type_at],
                word(load_at),
                word(entry_at),
                std::min(length, file.size() - header_size)};
}

}  // namespace byteyard::emu::amsdos
