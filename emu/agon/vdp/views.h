#pragma once

#include <string_view>
#include <vector>

#include "emu/agon/vdp/vdp.h"
#include "emu/inspection.h"

namespace byteyard::emu::agon {

std::vector<std::string_view> view_names();
VideoView make_view(const Vdp& vdp, std::string_view name);

}  // namespace byteyard::emu::agon
