#pragma once

#include <cstdint>

#include "emu/chips/psg.h"
#include "emu/cpc/keyboard.h"
#include "emu/cpc/memory.h"
#include "emu/cpc/ppi.h"
#include "emu/cpc/video.h"
#include "emu/inspection.h"

namespace byteyard::emu::cpc {

// The chips, the wiring between them and the clock. It is the Z80's bus.
//
// The video lags behind the Z80, and catches up only when that could be noticed: at the end of its
// present run, before a port is used, and before a write to a byte that the run displays.
class Board {
 public:
  static constexpr Word gate_array_port = 0x7F00;

  z80::Registers cpu;
  Memory memory;
  Video video;
  Ppi ppi;
  Psg psg;  // At 1 MHz. The keyboard is read through its port.
  Keyboard keyboard;
  bool ran_unassigned_opcode = false;  // It may be one of the firmware's traps.
  AccessLog* accesses = nullptr;       // Set only for the length of a step.

  Byte fetch(Word address) {
    begin_cycle(memory_wait_state, 4);
    return memory.read(address);
  }
  Byte read(Word address) {
    begin_cycle(memory_wait_state, 3);
    if (accesses != nullptr) [[unlikely]] {
      note_access(memory.locate(address), false);
    }
    return memory.read(address);
  }
  void write(Word address, Byte value) {
    begin_cycle(memory_wait_state, 3);
    const Address place = memory.locate_ram(address);
    if (is_video_due() || place - run_.first_byte < run_.byte_count) {
      catch_up();
    }
    if (accesses != nullptr) [[unlikely]] {
      note_access(place, true);
    }
    memory.store(place, value);
  }
  Byte in(Word port);
  void out(Word port, Byte value);
  Byte acknowledge();
  void idle(int t_states) { t_states_ += t_states; }
  void unassigned(Byte /*opcode*/) { ran_unassigned_opcode = true; }

  void set_sound(int number, Byte value) {
    psg.play_until(now());
    psg.set(number, value);
  }

  // A microsecond that has begun counts, since the next fetch must wait for its end.
  Microseconds now() const {
    return (t_states_ + t_states_in_microsecond - 1) / t_states_in_microsecond;
  }
  std::uint64_t cycles() const { return now() * t_states_in_microsecond; }
  std::uint64_t frames() const { return frames_; }
  bool has_interrupt() const { return cpu.iff1 && video.gate_array.requests_interrupt(); }

  bool is_video_due() const { return t_states_ >= video_due_; }
  void catch_up();

  // Both let time pass without the Z80. `sleep` wakes early for an interrupt, the start of a VSYNC
  // or the end of the frame, and returns how long it slept.
  void spend(Microseconds duration);
  Microseconds sleep(Microseconds limit);

 private:
  static constexpr int t_states_in_microsecond = 4;
  // Which T-state of each kind of cycle looks at the WAIT line.
  static constexpr int memory_wait_state = 1;
  static constexpr int port_wait_state = 2;
  static constexpr int acknowledge_wait_state = 3;

  // The Gate Array releases WAIT only for the second T-state of each microsecond. All of the CPC's
  // instruction timings follow from this.
  void begin_cycle(int wait_state, int length) {
    t_states_ += (1 - wait_state - t_states_) & (t_states_in_microsecond - 1);
    t_states_ += length;
  }

  void note_access(Place place, bool is_write) const;
  Psg::Function psg_function() const;
  Byte read_ppi(int port);

  std::int64_t t_states_ = 0;
  std::int64_t video_due_ = 0;  // In T-states.
  Microseconds video_time_ = 0;
  Video::Run run_;
  std::uint64_t frames_ = 0;
};

}  // namespace byteyard::emu::cpc
