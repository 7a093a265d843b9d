#pragma once

#include <optional>
#include <string_view>

namespace byteyard {

// The two sides of "hero.png?tiles=snes4&unique".
struct ConvertedName {
  std::string_view file;
  std::string_view query;
};

// A `?` counts if it follows `.png` or `.wav`, or comes before `word=`.
std::optional<ConvertedName> split_converted_name(std::string_view path);

}  // namespace byteyard
