#pragma once

#include <string>
#include <string_view>

namespace byteyard::basm {

// As the most arguments that something takes.
inline constexpr int any_number = 1 << 30;

// "ORG takes 1 or 2 arguments, not 3"
std::string wrong_count(std::string_view name, int fewest, int most, int given);

}  // namespace byteyard::basm
