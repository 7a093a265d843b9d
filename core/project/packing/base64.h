#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace byteyard::project {

std::string to_base64(std::string_view bytes);
// With the alphabet of URLs, and no padding.
std::string to_base64_url(std::string_view bytes);

// Takes either alphabet, with or without padding, and passes over white space.
std::optional<std::string> from_base64(std::string_view text);

}  // namespace byteyard::project
