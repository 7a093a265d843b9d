#pragma once

#include "core/source/files.h"
#include "emu/asb/bytecode.h"

namespace byteyard::asb {

// The code and its data as bytes that are the same on every host, for comparing builds.
Bytes serialise(const emu::asb::Bytecode& code);

}  // namespace byteyard::asb
