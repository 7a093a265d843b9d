#pragma once

#include <algorithm>
#include <optional>

#include "emu/image.h"
#include "emu/inspection.h"
#include "emu/patch.h"
#include "emu/snes/apu/sound.h"
#include "emu/snes/cartridge.h"
#include "emu/snes/memory_map.h"
#include "emu/snes/snippet.h"
#include "emu/snes/state.h"

namespace byteyard::emu::snes {

// A write by the 65816 to a port of the sound module, at a cycle of the module's.
struct PortWrite {
  std::uint64_t cycle = 0;
  int port = 0;
  Byte value = 0;
};

// The chips wired together, with something to run. console.cpp keeps time, and bus.cpp decodes
// addresses. It is large, and points into itself: keep it on the heap.
class Console {
 public:
  explicit Console(Cartridge cartridge);
  explicit Console(Snippet snippet);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;

  // A frame ends as vertical blank begins.
  void run_frame();
  void run_frame_unseen();
  // One instruction or interrupt, and any wait that it leads to, as far as the end of the frame.
  // Going on with such a wait is a step too, so the count of steps names every state.
  void step();
  // A step that notes its accesses to work RAM.
  void trace(AccessLog& log);
  // Null stops the log.
  void log_port_writes(std::vector<PortWrite>* log) { port_writes_ = log; }
  // When this is done makes no difference to what either processor goes on to do.
  void catch_up_sound() { state_.apu.run_until(state_.clock, sound_); }

  State& state() { return state_; }
  const State& state() const { return state_; }
  void restore(const State& state);
  void patch(const Change& change);
  std::vector<AddressRange> take_uses();
  SoundBuffer& sound() { return sound_; }
  Address locate(Long address) const;
  // These leave the registers alone, and take no time.
  std::optional<MemoryWord> peek(Long address) const;
  Byte peek_code(Long address) const;

  // The 65816's bus.
  [[gnu::always_inline]] Byte fetch(Long address) {
    const Page& page = pages_[address / Page::size];
    if (page.code == nullptr) [[unlikely]] {
      return fetch_slowly(address);
    }
    pass_cycle(page);
    return state_.open_bus = page.take(page.code, address);
  }

  [[gnu::always_inline]] Byte read(Long address) {
    const Page& page = pages_[address / Page::size];
    if (page.readable == nullptr) {
      return read_slowly(address);
    }
    pass_cycle(page);
    return state_.open_bus = page.take(page.readable, address);
  }

  [[gnu::always_inline]] void write(Long address, Byte value) {
    const Page& page = pages_[address / Page::size];
    if (page.writable == nullptr) {
      write_slowly(address, value);
      return;
    }
    pass_cycle(page);
    page.writable[address % Page::size] = state_.open_bus = value;
  }

  void idle() { state_.clock += fast_cycle; }
  void halted() { deadline_ = 0; }

  // The DMA controller's bus. Its addresses reach memory, but no registers.
  Byte read_for_dma(Long address);
  void move_to_b_bus(Long address, Byte port);
  void move_from_b_bus(Byte port, Long address);

 private:
  void power_on();
  void advance(bool may_run_on);
  void run_instructions(Clock deadline);
  void run_snippet_instruction();
  bool take_interrupt();
  bool is_waiting() const;
  void wait();
  void check_snippet_bounds();

  Clock next_event_time() const { return std::min(state_.event_time, state_.irq.due()); }

  void run_due_events() {
    while (state_.clock >= next_event_time()) {
      run_event();
    }
  }

  void run_event();
  void schedule(LineEvent event, int place);
  void start_line();

  void pass_cycle(const Page& page) { state_.clock += page.clocks[state_.fast_rom ? 1 : 0]; }
  Byte fetch_slowly(Long address);
  Byte read_slowly(Long address);
  void write_slowly(Long address, Byte value);
  void set_ram_short_cuts(bool are_open);
  bool note_access(Long address, bool is_write);
  Byte read_memory(Long address) const;
  void write_memory(Long address, Byte value);
  Byte read_b_bus(Byte port);
  void write_b_bus(Byte port, Byte value);
  Byte read_cpu_register(Word address);
  void write_cpu_register(Word address, Byte value);
  void write_irq_register(Word address, Byte value);
  Byte& next_work_ram_byte(bool is_write);

  // The CPU runs without a look at anything else until then. Whatever needs one sets it to 0.
  Clock deadline_ = 0;
  State state_;
  PageTable pages_;
  Cartridge cartridge_;
  std::optional<Snippet> snippet_;
  UseMarks uses_;
  SoundBuffer sound_;
  AccessLog* accesses_ = nullptr;                  // Set only for the length of a step.
  std::vector<PortWrite>* port_writes_ = nullptr;  // Likewise.
  bool has_ram_short_cuts_ = true;
  bool is_seen_ = true;
};

}  // namespace byteyard::emu::snes
