#pragma once

#include <optional>

#include "core/source/files.h"
#include "core/workbench/catalog.h"

namespace byteyard::testing {

struct Screenshot {
  static constexpr int channels = 3;

  int width = 0;
  int height = 0;
  Bytes rgb;  // By rows.
};

// Where the machine's screenshots have one size, a larger picture is averaged down.
Screenshot take_screenshot(emu::Machine& machine, const MachineKind& kind);

Bytes encode_png(const Screenshot& screenshot);
// Nothing if it is no PNG, or larger than any machine's picture.
std::optional<Screenshot> decode_png(const Bytes& png);

}  // namespace byteyard::testing
