#pragma once

#include <string_view>
#include <vector>

#include "emu/inspection.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

std::vector<std::string_view> view_names();
VideoView make_view(const Ppu& ppu, std::string_view name);

}  // namespace byteyard::emu::snes
