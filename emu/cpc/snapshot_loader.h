#pragma once

#include <optional>
#include <variant>

#include "emu/cpc/board.h"
#include "emu/cpc/snapshot.h"
#include "emu/machine.h"

namespace byteyard::emu::cpc {

// The snapshot that an image is, or that its source has set up. Nothing for a plain program.
std::variant<std::monostate, SnapshotFile, Fault> snapshot_in(const Image& image);

// If a snapshot begins by having the ROM start a program afresh: that program.
std::optional<Image> program_started_by(const SnapshotFile& snapshot);

// Sets the RAM and every chip.
// Whether the two start from no snapshot, or from two that differ only as their segments do.
bool start_alike(const Image& from, const Image& to);

void load_snapshot(Board& board, const SnapshotFile& snapshot);

}  // namespace byteyard::emu::cpc
