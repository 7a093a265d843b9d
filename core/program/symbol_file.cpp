#include "core/program/symbol_file.h"

#include <fmt/format.h>

#include <set>
#include <utility>

namespace byteyard {

std::string write_symbol_file(std::span<const Symbol> symbols) {
  std::set<std::pair<std::int64_t, std::string_view>> by_address;
  for (const Symbol& symbol : symbols) {
    if (symbol.value >= 0 && symbol.value <= 0xFFFFFF) {
      by_address.emplace(symbol.value, symbol.name);
    }
  }
  std::string text = "[labels]\n";
  for (const auto& [address, name] : by_address) {
    text += fmt::format("{:02x}:{:04x} {}\n", address >> 16, address & 0xFFFF, name);
  }
  return text;
}

}  // namespace byteyard
