#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/source/files.h"

// Pictures and sounds in the hardware's forms. docs/assets.md defines the forms.
namespace byteyard::assets {

// All that a conversion depends on. It holds no path, so a result can be kept by its content.
struct Request {
  std::string_view query;  // What follows the `?`.
  std::span<const std::uint8_t> file;
  std::span<const std::uint8_t> colours;  // The file that the option of this name gives.
};

// From the top left of the whole picture, which is 0,0.
struct Point {
  int x = 0;
  int y = 0;

  bool operator==(const Point&) const = default;
};

struct Conversion {
  Bytes bytes;
  std::string summary;         // "12 tiles"
  std::string problem;         // Empty if it has succeeded.
  std::optional<Point> pixel;  // The one that does not fit.
  std::uint32_t work = 0;      // About one for each pixel that was read.
};

using Converter = std::function<Conversion(const Request&)>;

// A converted name that a build has read.
struct Asset {
  std::string name;
  std::string file;          // The path of the picture or sound itself.
  std::string colours_file;  // Empty unless it has that option.
  std::shared_ptr<const Conversion> conversion;
};

}  // namespace byteyard::assets
