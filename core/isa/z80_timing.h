#pragma once

#include "core/isa/decoder.h"
#include "core/isa/z80.h"

namespace byteyard::isa::z80 {

// The microseconds ("NOPs") that a CPC takes. The least is with no branch taken and no repeat.
Time time_on_cpc(const Form& form);

// The cycles that an eZ80 takes after fetching the instruction, with no wait states.
Time time_on_ez80(const Form& form, bool has_long_data, bool has_suffix);

}  // namespace byteyard::isa::z80
