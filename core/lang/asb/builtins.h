#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "core/lang/asb/model.h"

namespace byteyard::asb {

// In the order of `Comparison`.
inline constexpr std::array<std::string_view, 6> comparison_signs = {"==", "!=", "<",
                                                                     "<=", ">",  ">="};

// Each form of each built-in function. They are chosen like any other overload.
const std::vector<Definition>& builtin_definitions();

}  // namespace byteyard::asb
