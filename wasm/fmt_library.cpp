// Makes the compiler emit fmt's own functions. fmt.cmake says why.

#include <fmt/format.h>

namespace byteyard::wasm {

std::string reach_all_of_fmt(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

}  // namespace byteyard::wasm
