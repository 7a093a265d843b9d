#pragma once

#include <memory>

#include "emu/machine.h"

namespace byteyard::emu::cpc {

inline constexpr MachineInfo info{.id = "cpc",
                                  .name = "Amstrad CPC 6128",
                                  .frames_per_second = 1000000.0 / 19968,
                                  .has_keyboard = true,
                                  .pad_count = 2,
                                  .sample_rate = 31250,
                                  .has_storage = true,
                                  .has_pixel_places = true};

// The bytecode of an image may be a SnapshotFile, which is then run in its place, or the Fault of
// one that could not be read.
std::unique_ptr<Machine> make_machine();

std::vector<HardwareName> hardware_names();

}  // namespace byteyard::emu::cpc
