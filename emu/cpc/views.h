#pragma once

#include <string_view>
#include <vector>

#include "emu/cpc/video.h"
#include "emu/inspection.h"

namespace byteyard::emu::cpc {

std::vector<std::string_view> view_names();
VideoView make_view(const Video& video, std::string_view name);

}  // namespace byteyard::emu::cpc
