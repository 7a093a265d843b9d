#pragma once

#include "core/lang/asb/model.h"

namespace byteyard::asb {

inline constexpr int longest_screen_side = 1024;

// Gives the screen its `.picture`, and from that the size and colours that the source has left out.
// It comes after parsing, since `.memory` may follow `.screen`. Throws a Fatal.
void load_picture(const Files& files, Model& model);

}  // namespace byteyard::asb
