#include "emu/cpc/board.h"

#include <algorithm>

namespace byteyard::emu::cpc {
namespace {

// Each chip watches one or two address lines, so one port can reach several chips.
constexpr bool reaches_gate_array(Word port) {
  return (port & 0xC000) == 0x4000;
}
constexpr bool reaches_ram_paging(Word port) {
  return (port & 0x8000) == 0;
}
constexpr bool reaches_crtc(Word port) {
  return (port & 0x4000) == 0;
}
constexpr bool reaches_ppi(Word port) {
  return (port & 0x0800) == 0;
}
constexpr int function_of(Word port) {
  return port >> 8 & 3;
}

constexpr int crtc_select = 0;
constexpr int crtc_write = 1;
constexpr int crtc_read = 3;

constexpr Byte floating_bus = 0xFF;
constexpr Byte amstrad_at_50_hz = 0x1E;  // The links on PPI port B.
constexpr Byte keyboard_line_bits = 0x0F;

}  // namespace

Byte Board::in(Word port) {
  begin_cycle(port_wait_state, 4);
  catch_up();
  Byte value = floating_bus;
  if (reaches_crtc(port) && function_of(port) == crtc_read) {
    value &= video.crtc.read();
  }
  if (reaches_ppi(port)) {
    value &= read_ppi(function_of(port));
  }
  return value;
}

void Board::out(Word port, Byte value) {
  // The chips see the value as the cycle starts, before any wait states.
  catch_up();
  begin_cycle(port_wait_state, 4);
  if (value >= GateArray::select_ram ? reaches_ram_paging(port) : reaches_gate_array(port)) {
    video.gate_array.write(value, memory);
  }
  if (reaches_crtc(port) && function_of(port) == crtc_select) {
    video.crtc.select(value);
  } else if (reaches_crtc(port) && function_of(port) == crtc_write) {
    video.crtc.write(value);
  }
  if (reaches_ppi(port)) {
    ppi.write(function_of(port), value);
    psg.play_until(now());
    psg.drive(psg_function(), ppi.pins(Ppi::a));
  }
  catch_up();
}

Byte Board::acknowledge() {
  begin_cycle(acknowledge_wait_state, 6);
  catch_up();
  video.gate_array.acknowledge_interrupt();
  return floating_bus;
}

void Board::note_access(Place place, bool is_write) const {
  accesses->push_back({place, is_write});
}

Psg::Function Board::psg_function() const {
  return static_cast<Psg::Function>(ppi.pins(Ppi::c) >> 6);
}

Byte Board::read_ppi(int port) {
  Byte outside = floating_bus;
  if (port == Ppi::b) {
    outside = amstrad_at_50_hz | (video.crtc.vsync() ? 1 : 0);
  } else if (port == Ppi::a && psg_function() == Psg::Function::read) {
    const int line = ppi.pins(Ppi::c) & keyboard_line_bits;
    outside = psg.read(psg.has_port_selected() ? ~keyboard.scan(line) : floating_bus);
  }
  return ppi.read(port, outside);
}

void Board::catch_up() {
  const Microseconds time = now();
  const auto frames_before = video.monitor.frames();
  run_ = video.next_run();
  while (video_time_ < time) {
    const auto characters = std::min<Microseconds>(run_.characters, time - video_time_);
    memory.uses.mark(run_.first_byte, run_.first_byte + run_.byte_count);
    video.play(run_, static_cast<int>(characters), memory.ram());
    video_time_ += characters;
    run_ = video.next_run();
  }
  // As soon as the run's last microsecond has begun.
  video_due_ = (video_time_ + run_.characters - 1) * t_states_in_microsecond + 1;
  if (video.monitor.frames() != frames_before) {
    ++frames_;
    keyboard.end_frame();
  }
}

void Board::spend(Microseconds duration) {
  t_states_ = (now() + duration) * t_states_in_microsecond;
  catch_up();
}

Microseconds Board::sleep(Microseconds limit) {
  catch_up();
  const Microseconds start = now();
  const auto frame = frames_;
  bool vsync_began = false;
  while (now() - start < limit && !has_interrupt() && !vsync_began && frames_ == frame) {
    const bool had_vsync = video.crtc.vsync();
    spend(std::min<Microseconds>(run_.characters, limit - (now() - start)));
    vsync_began = video.crtc.vsync() && !had_vsync;
  }
  return now() - start;
}

}  // namespace byteyard::emu::cpc
