#include "core/source/converted_name.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard {
namespace {

bool names_picture_or_sound(std::string_view file) {
  constexpr std::size_t length = 4;
  const std::string ending = lower_case(file.substr(file.size() - std::min(file.size(), length)));
  return ending == ".png" || ending == ".wav";
}

bool starts_with_setting(std::string_view query) {
  const std::size_t word = std::find_if_not(query.begin(), query.end(), is_letter) - query.begin();
  return word > 0 && query.substr(word).starts_with('=');
}

}  // namespace

std::optional<ConvertedName> split_converted_name(std::string_view path) {
  for (std::size_t mark = path.find('?', 1); mark != std::string_view::npos;
       mark = path.find('?', mark + 1)) {
    const ConvertedName name{path.substr(0, mark), path.substr(mark + 1)};
    if (names_picture_or_sound(name.file) || starts_with_setting(name.query)) {
      return name;
    }
  }
  return std::nullopt;
}

}  // namespace byteyard
