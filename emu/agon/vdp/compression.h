#pragma once

#include <optional>

#include "emu/agon/types.h"

// The VDP's "TurboVega" format: `CmpT`, the original size in 32 bits, then codes of ten bits, the
// highest bit first. The top two bits of a code are 0 for a literal byte, which also enters a ring
// of 256, or 1, 2 or 3 for a run of 4, 8 or 16 bytes from that place in the ring.
namespace byteyard::emu::agon {

Bytes compress(ByteSpan bytes);
// Nothing if the header is wrong, or the result would be longer than `limit`.
std::optional<Bytes> decompress(ByteSpan packed, std::size_t limit);

}  // namespace byteyard::emu::agon
