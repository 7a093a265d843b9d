#pragma once

#include <cstddef>
#include <string_view>

namespace byteyard {

inline constexpr std::size_t longest_compared = 64;

// How many letters must be added, dropped, changed or swapped with the next. `from` has at most
// `longest_compared` of them, and `to` fewer than twice that.
std::size_t edit_distance(std::string_view from, std::string_view to);

}  // namespace byteyard
