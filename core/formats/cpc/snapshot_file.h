#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "emu/cpc/snapshot.h"
#include "emu/image.h"

// The `.sna` file that CPC emulators share: a header, the RAM, then optional chunks.
namespace byteyard::cpc {

// Versions 1 to 3. If the file is damaged, gives what is wrong with it.
std::variant<emu::cpc::SnapshotFile, std::string> read_snapshot_file(
    std::span<const std::uint8_t> bytes);

// With the RAM uncompressed, which every emulator reads.
std::vector<std::uint8_t> write_snapshot_file(emu::cpc::SnapshotFile snapshot);

// What the machine loads. That of a damaged file leaves it faulted.
emu::Image image_of_snapshot(std::span<const std::uint8_t> bytes);

}  // namespace byteyard::cpc
