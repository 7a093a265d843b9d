#include "emu/agon/computer.h"

namespace byteyard::emu::agon {
namespace {

// The search for an idle loop is made at moments that lie ever further apart within a frame.
constexpr Cycles first_search = 500;
constexpr int steps_of_early_search = 32;
constexpr int steps_of_late_search = 400;

}  // namespace

void Computer::step() {
  spins_on_keys_ = false;
  if (!mos.has_stopped()) {
    advance(0);
  }
}

void Computer::run_frame() {
  const ez80::Cpu& cpu = hardware.board.cpu;
  const Cycles end = frame_end();
  const Cycles start = end - cycles_per_frame;
  Cycles search = start + first_search;
  spins_on_keys_ = false;
  while (frame_end() == end && !mos.has_stopped()) {
    if (cpu.cycles < search) {
      advance(search);
      continue;
    }
    search = cpu.cycles + 2 * (cpu.cycles - start);
    skip_idle_loop(search < end ? steps_of_early_search : steps_of_late_search);
  }
}

void Computer::input(const Input& event) {
  if (event.kind != Input::Kind::pad) {
    hardware.keyboard.input(event);
  } else if (event.pad == 0 || event.pad == 1) {
    hardware.board.pads[event.pad] = event.buttons;
  }
}

bool Computer::waits_for_key() const {
  return (mos.waits_for_key() || spins_on_keys_) && hardware.keyboard.is_empty() &&
         !hardware.vdp.is_busy();
}

Cycles Computer::next_event() const {
  return std::min(frame_end(), hardware.board.timers.next_interrupt());
}

// Whatever takes no instruction still counts as one, so that the count names each state.
void Computer::advance(Cycles deadline) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  const bool is_after_ei = cpu.cycles < frame_end() && std::exchange(cpu.after_ei, false);
  if (cpu.cycles >= frame_end() || (cpu.iff1 && !is_after_ei && mos.serve_interrupts(hardware))) {
    ++cpu.instructions;
  } else if (cpu.halted) {
    ++cpu.instructions;
    cpu.cycles = std::max(cpu.cycles, next_event());
  } else {
    board.run(is_after_ei ? 0 : std::min(deadline, next_event()));
    if (!mos.after_run(hardware)) {
      cpu.cycles = std::max(cpu.cycles, next_event());
    }
  }
  board.timers.catch_up(cpu.cycles);
  if (cpu.cycles >= frame_end()) {
    vertical_blank();
  }
}

void Computer::vertical_blank() {
  Board& board = hardware.board;
  ++board.effects;
  hardware.vdp.vertical_blank(frame_end());
  hardware.keyboard.end_frame(std::exchange(board.polls, {}), mos.has_key_vector(),
                              hardware.vdp.key_repeat);
  mos.vertical_blank(hardware);
  ++frames_;
}

// A loop that comes back to the same registers and memory, and has done nothing else, will do so
// until the next event. Its rounds are then counted instead of run.
void Computer::skip_idle_loop(int most_steps) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  const ez80::Cpu before = cpu;
  const Polls polls = board.polls;
  const std::uint32_t effects = board.effects;
  const Cycles limit = next_event();
  bool is_idle = false;
  board.start_journal();
  for (int steps = 0; steps < most_steps && !is_idle; ++steps) {
    advance(0);
    if (board.effects != effects || cpu.cycles >= limit || cpu.event == ez80::Event::refresh_used ||
        mos.has_stopped()) {
      break;
    }
    is_idle = cpu.pc == before.pc && static_cast<const ez80::Registers&>(cpu) == before &&
              board.is_memory_as_journal_began();
  }
  board.stop_journal();
  if (!is_idle) {
    return;
  }
  const bool reads_keys = board.polls.keys != polls.keys || mos.has_key_vector();
  spins_on_keys_ = reads_keys && board.polls.clock == polls.clock &&
                   board.polls.others == polls.others && !mos.has_timed_handler(hardware);
  const std::uint64_t rounds = (limit - 1 - cpu.cycles) / (cpu.cycles - before.cycles);
  const auto repeat = [rounds](auto& now, auto earlier) { now += (now - earlier) * rounds; };
  repeat(cpu.cycles, before.cycles);
  repeat(cpu.instructions, before.instructions);
  repeat(cpu.fetches, before.fetches);
  repeat(board.polls.clock, polls.clock);
  repeat(board.polls.keys, polls.keys);
  repeat(board.polls.keys_in_handler, polls.keys_in_handler);
  repeat(board.polls.others, polls.others);
}

}  // namespace byteyard::emu::agon
