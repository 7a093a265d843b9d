#pragma once

#include <span>
#include <string_view>

#include "core/program/program.h"
#include "emu/cpc/snapshot.h"

// A program in the forms that other CPC tools and real machines take.
namespace byteyard::cpc {

inline constexpr emu::Address page_size = 0x10000;
inline constexpr emu::Address bank_size = 0x4000;

void place_in(emu::cpc::SnapshotFile& snapshot, const emu::Image& image);

// A snapshot that starts the program. Where the program leaves the firmware room, it has the real
// ROM set the firmware up first.
emu::cpc::SnapshotFile snapshot_of(const emu::Image& image);

// False if BASIC could not load the program: it lies over the firmware or the disc system's memory,
// is in pages that a 6128 lacks, or is in several parts and leaves a loader no room.
bool fits_a_disc(const emu::Image& image);
// A disc on which RUN"NAME" starts a program that fits.
Bytes disc_of(const emu::Image& image, std::string_view name, bool is_basic);

// A CPC Plus cartridge. Each bank is up to 16K.
Bytes cartridge_of(std::span<const Bytes> banks);

}  // namespace byteyard::cpc
