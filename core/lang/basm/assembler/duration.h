#pragma once

#include <cstdint>
#include <span>

namespace byteyard::basm {

// How many microseconds ("NOPs") a CPC takes to run straight through `code`: no branch is taken and
// no block instruction repeats. Throws a Failure if the bytes are not whole instructions.
std::int32_t duration_of(std::span<const std::uint8_t> code);

}  // namespace byteyard::basm
