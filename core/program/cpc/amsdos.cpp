#include "core/program/cpc/amsdos.h"

#include <algorithm>
#include <numeric>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::cpc {
namespace {

constexpr std::size_t header_size = 128;
constexpr int name_at = 1;
constexpr int type_at = 18;
constexpr int load_at = 21;
constexpr int length_at = 24;
constexpr int entry_at = 26;
constexpr int long_length_at = 64;  // Three bytes.
constexpr int checksum_at = 67;

std::string padded(std::string_view part, std::size_t length) {
  std::string result = upper_case(part);
  std::erase_if(result, [](char letter) {
    constexpr std::string_view signs = "!#$&'+-@^_`{}~";
    return !is_letter(letter) && !is_digit(letter) && signs.find(letter) == std::string_view::npos;
  });
  result.resize(length, ' ');
  return result;
}

int checksum_of(std::span<const std::uint8_t> header) {
  return std::accumulate(header.begin(), header.begin() + checksum_at, 0);
}

}  // namespace

std::string padded_name(std::string_view path) {
  const std::string stem = with_extension(path.substr(folder_of(path).size()), "");
  return padded(stem, 8) + padded(extension_of(path), 3);
}

Bytes with_header(std::string_view name, FileType type, std::uint16_t load, std::uint16_t entry,
                  std::span<const std::uint8_t> content) {
  Bytes file(header_size + content.size());
  const auto put = [&](int offset, std::size_t number, int size) {
    for (int index = 0; index < size; ++index) {
      file[offset + index] = static_cast<std::uint8_t>(number >> (8 * index));
    }
  };
  const std::string letters = padded_name(name);
  std::copy(letters.begin(), letters.end(), file.begin() + name_at);
  file[type_at] = static_cast<std::uint8_t>(type);
  put(load_at, load, 2);
  put(length_at, content.size(), 2);
  put(entry_at, entry, 2);
  put(long_length_at, content.size(), 3);
  put(checksum_at, checksum_of(file), 2);
  std::copy(content.begin(), content.end(), file.begin() + header_size);
  return file;
}

bool has_header(std::span<const std::uint8_t> file) {
  // Zeros add up too, and many a picture starts with them.
  return file.size() >= header_size && checksum_of(file) != 0 &&
         checksum_of(file) == (file[checksum_at] | file[checksum_at + 1] << 8);
}

std::span<const std::uint8_t> without_header(std::span<const std::uint8_t> file) {
  if (!has_header(file)) {
    return file;
  }
  const std::size_t length =
      file[long_length_at] | file[long_length_at + 1] << 8 | file[long_length_at + 2] << 16;
  return file.subspan(header_size, std::min(length, file.size() - header_size));
}

}  // namespace byteyard::cpc
