#pragma once

#include <variant>

#include "emu/cpc/board.h"
#include "emu/cpc/firmware/firmware.h"
#include "emu/cpc/rom_firmware.h"

namespace byteyard::emu::cpc {

// All that changes as the computer runs.
struct State {
  Board board;
  std::variant<firmware::Firmware, RomFirmware> firmware;
  Counters at_start;  // A ROM takes time to start, which is not the program's.
  std::uint64_t instructions = 0;
  Word previous_instruction = 0;
  bool frame_just_ended = false;
  int dead_frames = 0;
};

}  // namespace byteyard::emu::cpc
