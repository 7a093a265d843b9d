#include "core/formats/cpc/amsdos.h"

#include "core/source/path.h"
#include "core/source/text.h"
#include "emu/cpc/firmware/amsdos_header.h"

namespace byteyard::cpc {
namespace {

std::string padded(std::string_view part, std::size_t length) {
  std::string result = upper_case(part);
  std::erase_if(result, [](char letter) {
    constexpr std::string_view signs = "!#$&'+-@^_`{}~";
    return !is_letter(letter) && !is_digit(letter) && signs.find(letter) == std::string_view::npos;
  });
  result.resize(length, ' ');
  return result;
}

}  // namespace

std::string padded_name(std::string_view path) {
  const std::string stem = with_extension(path.substr(folder_of(path).size()), "");
  return padded(stem, 8) + padded(extension_of(path), 3);
}

Bytes with_header(std::string_view name, FileType type, std::uint16_t load, std::uint16_t entry,
                  std::span<const std::uint8_t> content) {
  Bytes file = emu::amsdos::write_header(
      {padded_name(name), static_cast<std::uint8_t>(type), load, entry, content.size()});
  file.insert(file.end(), content.begin(), content.end());
  return file;
}

bool has_header(std::span<const std::uint8_t> file) {
  return emu::amsdos::read_header(file).has_value();
}

std::span<const std::uint8_t> without_header(std::span<const std::uint8_t> file) {
  const auto header = emu::amsdos::read_header(file);
  return header ? file.subspan(emu::amsdos::header_size, header->length) : file;
}

}  // namespace byteyard::cpc
