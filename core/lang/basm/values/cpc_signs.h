#pragma once

#include <cstdint>
#include <optional>

namespace byteyard::basm {

// For a sign beyond ASCII. Nothing if the CPC lacks it.
std::optional<std::uint8_t> cpc_code_of(char32_t sign);

}  // namespace byteyard::basm
