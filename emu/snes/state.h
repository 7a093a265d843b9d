#pragma once

#include <cstdint>
#include <vector>

#include "emu/cpu/wdc65816/registers.h"
#include "emu/snes/apu/apu.h"
#include "emu/snes/arithmetic.h"
#include "emu/snes/beam.h"
#include "emu/snes/dma.h"
#include "emu/snes/interrupts.h"
#include "emu/snes/memory_map.h"
#include "emu/snes/pads.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// What happens along each line, in order.
enum class LineEvent : Byte { draw, refresh, hdma, end };

// All that changes as the console runs. It holds no pointers into itself, so a copy is a snapshot.
struct State {
  wdc65816::Registers cpu;
  Clock clock = 0;
  std::uint64_t instructions = 0;
  std::uint64_t frames = 0;
  Byte open_bus = 0;
  bool fast_rom = false;

  Beam beam;
  LineEvent next_event = LineEvent::draw;
  Clock event_time = 0;
  Nmi nmi;
  IrqTimer irq;
  Dma dma;
  Arithmetic arithmetic;
  Pads pads;
  bool reads_pads = false;
  Clock pads_busy_until = 0;
  Byte io_pins = 0xFF;
  Long work_ram_port = 0;

  // Only for a snippet.
  bool has_ended = false;
  int stack_depth = 0;

  Ppu ppu;
  Apu apu;
  WorkRam work_ram{};
  std::vector<Byte> save_ram;
};

}  // namespace byteyard::emu::snes
