#include "emu/snes/console.h"

#include <utility>

#include "emu/cpu/wdc65816/wdc65816.h"

namespace byteyard::emu::snes {
namespace {

// Places along a line. A line is drawn all at once, after an interrupt at its start has had time to
// act and before one that prepares the next line can.
constexpr int draw_place = 512;
constexpr int refresh_place = 538;
constexpr int hdma_place = 1104;

constexpr int refresh_clocks = 40;
constexpr int pad_reading_clocks = 4224;
constexpr int pad_reading_delay = 298;

enum Opcode : Byte { brk = 0x00, tcs = 0x1B, rti = 0x40, rts = 0x60, rtl = 0x6B, txs = 0x9A };

}  // namespace

Console::Console(Cartridge cartridge) : cartridge_(std::move(cartridge)) {
  state_.save_ram.resize(cartridge_.save_ram_size);
  power_on();
  const Page& page = pages_[wdc65816::reset_vector / Page::size];
  state_.cpu.pc = join(page.take(page.readable, wdc65816::reset_vector + 1),
                       page.take(page.readable, wdc65816::reset_vector));
}

Console::Console(Snippet snippet) : snippet_(std::move(snippet)) {
  power_on();
  snippet_->copy_into(state_.work_ram);
  state_.cpu.pc = snippet_->start;
  state_.cpu.program_bank = snippet_->start >> 16;
  check_snippet_bounds();
}

void Console::power_on() {
  uses_.reset(cartridge_.rom.size() + Page::size);
  map_pages(pages_, cartridge_, state_.work_ram, uses_);
  schedule(LineEvent::draw, draw_place);
}

void Console::restore(const State& state) {
  state_ = state;
  state_.save_ram.resize(cartridge_.save_ram_size);  // In case another cartridge made the state.
  sound_.clear();
}

void Console::patch(const Change& change) {
  if (snippet_) {
    snippet_->patch(change, state_.work_ram);
  } else {
    change.put_in_rom(cartridge_.rom, cartridge_.copier_header_size);
  }
}

// A snippet is not followed: it is read in too many ways, and soon replayed.
std::vector<AddressRange> Console::take_uses() {
  std::vector<AddressRange> ranges = snippet_ ? std::vector{AddressRange{}} : uses_.take();
  for (AddressRange& range : ranges) {
    range.begin += cartridge_.copier_header_size;
    range.end += cartridge_.copier_header_size;
  }
  return ranges;
}

void Console::run_frame() {
  set_ram_short_cuts(true);
  const std::uint64_t frame = state_.frames;
  while (state_.frames == frame && !state_.has_ended) {
    advance(true);
  }
}

void Console::run_frame_unseen() {
  is_seen_ = false;
  run_frame();
  is_seen_ = true;
}

void Console::step() {
  if (!state_.has_ended) {
    advance(false);
  }
}

void Console::trace(AccessLog& log) {
  set_ram_short_cuts(false);
  accesses_ = &log;
  step();
  accesses_ = nullptr;
}

void Console::set_ram_short_cuts(bool are_open) {
  if (std::exchange(has_ram_short_cuts_, are_open) == are_open) {
    return;
  }
  map_pages(pages_, cartridge_, state_.work_ram, uses_);
  for (Page& page : pages_) {
    if (!are_open && page.writable != nullptr) {
      page.readable = page.writable = nullptr;
    }
  }
}

void Console::advance(bool may_run_on) {
  const std::uint64_t frame = state_.frames;
  if (is_waiting() || take_interrupt()) {
    ++state_.instructions;
  } else if (snippet_) {
    run_snippet_instruction();
  } else {
    // A masked IRQ is taken as soon as an instruction unmasks it.
    run_instructions(may_run_on && !state_.irq.is_raised() ? next_event_time() : 0);
  }
  run_due_events();
  while (is_waiting() && state_.frames == frame) {
    wait();
  }
  if (snippet_) {
    check_snippet_bounds();
  }
}

// With the whole CPU inlined, an instruction costs no calls.
[[gnu::flatten, gnu::noinline]] void Console::run_instructions(Clock deadline) {
  deadline_ = deadline;
  do {
    ++state_.instructions;
    wdc65816::step(state_.cpu, *this);
  } while (state_.clock < deadline_);
}

// A snippet has no caller and no handler, so it stops on a BRK or a return with an empty stack.
void Console::run_snippet_instruction() {
  const wdc65816::Registers& cpu = state_.cpu;
  const Byte opcode = peek_code(cpu.program_address());
  const bool returns = opcode == rts || opcode == rtl || opcode == rti;
  if (opcode == brk || (returns && state_.stack_depth == 0)) {
    ++state_.instructions;
    state_.has_ended = true;
    return;
  }
  const Word stack = cpu.s;
  run_instructions(0);
  // Moving an empty stack starts a new one. Moving any other makes or drops a frame.
  if (state_.stack_depth > 0 || (opcode != txs && opcode != tcs)) {
    state_.stack_depth += sign_extend(stack - cpu.s, cpu.emulation ? 8 : 16);
  }
  state_.stack_depth = std::clamp(state_.stack_depth, 0, 0xFFFF);
}

// Outside the snippet, only work RAM can hold code: the snippet may have copied some there.
void Console::check_snippet_bounds() {
  const Long address = state_.cpu.program_address();
  const bool has_code = snippet_->offset(address) ||
                        (address != snippet_->end() && work_ram_offset(address).has_value());
  if (state_.has_ended || (!has_code && !is_waiting())) {
    state_.has_ended = true;
    state_.ppu.draw_still();
  }
}

bool Console::take_interrupt() {
  wdc65816::Registers& cpu = state_.cpu;
  cpu.halt = wdc65816::Halt::none;
  const bool is_nmi = state_.nmi.take_pending();
  if (!is_nmi && (!state_.irq.is_raised() || cpu.irq_disable)) {
    return false;
  }
  const wdc65816::Vector vector = is_nmi ? wdc65816::nmi_vector : wdc65816::irq_vector;
  if (snippet_ && !snippet_->offset(cpu.emulation ? vector.emulation : vector.native)) {
    return false;
  }
  wdc65816::interrupt(cpu, *this, vector);
  if (snippet_) {
    state_.stack_depth += cpu.emulation ? 3 : 4;
  }
  return true;
}

bool Console::is_waiting() const {
  if (state_.dma.is_running() || state_.cpu.halt == wdc65816::Halt::stopped) {
    return true;
  }
  return state_.cpu.halt == wdc65816::Halt::waiting && !state_.nmi.is_pending() &&
         !state_.irq.is_raised();
}

void Console::wait() {
  if (state_.dma.is_running()) {
    const int clocks = state_.dma.run(*this, static_cast<int>(next_event_time() - state_.clock));
    state_.clock += clocks;
  } else {
    state_.clock = next_event_time();
  }
  run_due_events();
}

void Console::run_event() {
  deadline_ = 0;
  Beam& beam = state_.beam;
  if (state_.irq.due() < state_.event_time) {
    state_.irq.fire(beam);
    return;
  }
  switch (state_.next_event) {
    case LineEvent::draw:
      if (!beam.in_vblank && beam.line > 0) {
        state_.ppu.draw_line(beam.line, beam.odd_field, is_seen_);
      } else if (state_.pads_busy_until > beam.line_start + pad_reading_clocks) {
        state_.pads.read_automatically();  // After the frame's end, so it sees the newest input.
      }
      schedule(LineEvent::refresh, refresh_place);
      break;
    case LineEvent::refresh:
      state_.clock += refresh_clocks;
      schedule(LineEvent::hdma, hdma_place);
      break;
    case LineEvent::hdma:
      if (!beam.in_vblank) {
        const int clocks = state_.dma.run_hdma_line(*this);
        state_.clock += clocks;
      }
      schedule(LineEvent::end, beam.line_length());
      break;
    case LineEvent::end:
      beam.next_line();
      start_line();
      schedule(LineEvent::draw, draw_place);
      break;
  }
}

void Console::schedule(LineEvent event, int place) {
  state_.next_event = event;
  state_.event_time = state_.beam.line_start + place;
}

void Console::start_line() {
  Beam& beam = state_.beam;
  state_.irq.start_line(beam);
  if (beam.line == 0) {
    beam.in_vblank = false;
    beam.interlaced = state_.ppu.settings().interlace;
    state_.nmi.set_vblank(false);
    state_.ppu.start_frame(beam);
    const int clocks = state_.dma.start_hdma_frame(*this);
    state_.clock += clocks;
  } else if (!beam.in_vblank && beam.line >= state_.ppu.first_vblank_line()) {
    beam.in_vblank = true;
    state_.nmi.set_vblank(true);
    state_.ppu.start_vblank();
    if (state_.reads_pads) {
      state_.pads_busy_until = beam.line_start + pad_reading_delay + pad_reading_clocks;
    }
    state_.apu.run_until(beam.line_start, sound_);
    ++state_.frames;
  }
}

}  // namespace byteyard::emu::snes
