#include "core/lang/basm/assembler/characters.h"

#include <fmt/format.h>

#include <array>

#include "core/source/text.h"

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

std::optional<std::uint8_t> cpc_code_of(char32_t sign) {
  for (const Run& run : cpc_signs) {
    if (const std::size_t index = run.signs.find(sign); index != std::u32string_view::npos) {
      return run.first_code + index;
    }
  }
  return std::nullopt;
}

}  // namespace

Bytes encode_text(Assembly& assembly, std::string_view text, Span span) {
  Bytes bytes;
  while (!text.empty()) {
    const auto [sign, length] = first_character(text);
    std::optional<std::uint8_t> code =
        length == 1 ? static_cast<std::uint8_t>(sign) : cpc_code_of(sign);
    if (const auto mapped = assembly.pass.character_codes.find(sign);
        mapped != assembly.pass.character_codes.end()) {
      code = mapped->second;
    }
    bytes.push_back(code.value_or(static_cast<std::uint8_t>(sign)));
    if (!code) {
      assembly.reporter.warning(span, fmt::format("the CPC has no '{}'; it is stored as #{:02X}",
                                                  text.substr(0, length), bytes.back()));
    }
    text.remove_prefix(length);
  }
  return bytes;
}

}  // namespace byteyard::basm
