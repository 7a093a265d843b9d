#pragma once

#include "emu/agon/vdp/buffers.h"
#include "emu/agon/vdp/reader.h"

namespace byteyard::emu::agon {

// The buffered commands that copy, join, split, spread, reverse, pack and expand. Takes what
// follows the command. Gives the number of bytes handled, or nothing for any other command.
std::optional<std::size_t> rearrange_buffer(Buffers& buffers, Word id, Byte command, Reader& in);

}  // namespace byteyard::emu::agon
