#pragma once

#include <cstdint>
#include <memory>

#include "emu/machine.h"

namespace byteyard::emu::snes {

inline constexpr std::uint64_t master_clocks_in_11_seconds = 236'250'000;
inline constexpr int master_clocks_per_frame = 357'366;  // On average.

inline constexpr MachineInfo info{"snes",
                                  "Super Nintendo",
                                  master_clocks_in_11_seconds / 11.0 / master_clocks_per_frame,
                                  false,
                                  2,
                                  32040};

// A byte of ROM has its offset in the file for its Address. Anything else has this plus its CPU
// address, which for work RAM is the one in banks $7E and $7F.
inline constexpr Address outside_rom = 0x1000000;

// The image is a ROM file. If that is no cartridge, it runs as a snippet placed at `entry`.
std::unique_ptr<Machine> make_machine();

std::vector<HardwareName> hardware_names();

}  // namespace byteyard::emu::snes
