#include "core/lang/basm/assembler/duration.h"

#include <fmt/format.h>

#include "core/isa/z80_timing.h"
#include "core/lang/basm/failure.h"

namespace byteyard::basm {

std::int32_t duration_of(std::span<const std::uint8_t> code) {
  std::int32_t duration = 0;
  while (!code.empty()) {
    const isa::z80::Form* form = isa::z80::decode(code);
    if (form == nullptr) {
      throw Failure(
          fmt::format("the bytes from #{:02X} on are no whole instruction, so they cannot be timed",
                      code.front()));
    }
    duration += static_cast<std::int32_t>(time_on_cpc(*form).least);
    code = code.subspan(form->size());
  }
  return duration;
}

}  // namespace byteyard::basm
