#include "core/lang/basm/values/cpc_signs.h"

#include <array>
#include <string_view>

namespace byteyard::basm {
namespace {

struct Run {
  std::uint8_t first_code;
  std::u32string_view signs;
};

// The parts of the CPC's character set that Unicode has, and that differ from ASCII.
constexpr auto cpc_signs = std::to_array<Run>({
    {0x27, U"’"},
    {0x5E, U"↑"},
    {0x81, U"▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"},   // A bit for each quarter.
    {0x90, U"·╵╶└╷│┌├╴┘─┴┐┤┬┼"},  // A bit for each arm.
    {0xA1, U"´¨£©¶§‘¼½¾±÷¬¿¡"},
    {0xB0, U"αβγδεθλμπσφψχωΣΩ"},
    {0xCB, U"╳╱╲"},
    {0xCF, U"▒▔▕▁▏◤◥◢◣"},
    {0xE0, U"☺☹♣♦♥♠○●□■♂♀♩♪☼"},
    {0xF0, U"⭡⭣⭠⭢▲▼▶◀"},
    {0xFE, U"⭥⭤"},
});

}  // namespace

std::optional<std::uint8_t> cpc_code_of(char32_t sign) {
  for (const Run& run : cpc_signs) {
    if (const std::size_t index = run.signs.find(sign); index != std::u32string_view::npos) {
      return run.first_code + index;
    }
  }
  return std::nullopt;
}

}  // namespace byteyard::basm
