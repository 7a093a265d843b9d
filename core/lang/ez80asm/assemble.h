#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "core/lang/language.h"

namespace byteyard::ez80asm {

struct Settings {
  std::uint32_t origin = 0x40000;
  bool is_adl = true;
  std::uint8_t fill = 0xFF;
  // Asked for an include that is in none of the usual places. It may give null.
  std::function<const SourceFile*(std::string_view path)> find_library;
};

Program assemble(const BuildContext& context, const SourceFile& source,
                 const Settings& settings = {});

}  // namespace byteyard::ez80asm
