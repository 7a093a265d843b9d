#include "core/lang/basm/assembler/characters.h"

#include <fmt/format.h>

#include "core/lang/basm/values/cpc_signs.h"
#include "core/source/text.h"

namespace byteyard::basm {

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
