#include "emu/cpc/firmware/firmware.h"

#include <limits>
#include <utility>

#include "emu/cpc/firmware/loader.h"
#include "emu/cpc/snapshot_loader.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Microseconds until_woken = std::numeric_limits<Microseconds>::max();
constexpr Microseconds interrupt_time = 72;
constexpr Microseconds flyback_time = 150;
constexpr Microseconds key_scan_time = 1080;
constexpr Microseconds event_time = 120;
constexpr Microseconds flyback_return_time = 40;

constexpr Byte standard_crtc[] = {63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0};

void push(Board& board, Word value) {
  board.cpu.sp -= 2;
  board.memory.poke_word(board.cpu.sp, value);
}

Word pop(Board& board) {
  board.cpu.sp += 2;
  return board.memory.peek_word(board.cpu.sp - 2);
}

void return_to_caller(Board& board) {
  board.cpu.pc = pop(board);
}

bool leads_to_lost_handler(const Memory& memory) {
  constexpr Byte jump_opcode = 0xC3;
  const Word vector = z80::mode_1_vector;
  return memory.read(vector) == jump_opcode &&
         join(memory.read(vector + 2), memory.read(vector + 1)) == trap::interrupt &&
         !is_intact(memory, trap::interrupt);
}

// The real firmware comes back from every call with interrupts on.
void enable_interrupts(Board& board) {
  if (!leads_to_lost_handler(board.memory)) {
    board.cpu.iff1 = board.cpu.iff2 = true;
  }
}

// Lets a routine's time pass and returns. If it is woken early, the rest goes on the stack.
void stay_busy(Board& board, Microseconds duration) {
  duration -= board.sleep(duration);
  if (duration == 0 || !is_intact(board.memory, trap::busy)) {
    return_to_caller(board);
    return;
  }
  push(board, static_cast<Word>(duration >> 16));
  push(board, static_cast<Word>(duration));
  board.cpu.pc = trap::busy;
}

void resume_busy(Board& board) {
  const Microseconds lower = pop(board);
  stay_busy(board, Microseconds{pop(board)} << 16 | lower);
}

void wait_for_flyback(Board& board, Word address) {
  if (!board.video.crtc.vsync()) {
    board.sleep(until_woken);
  }
  if (board.video.crtc.vsync()) {
    stay_busy(board, flyback_return_time);
  } else {
    board.cpu.pc = address;
  }
}

}  // namespace

void Firmware::boot(Board& board, const Image& image) {
  install(board.memory);
  variables_.disc = Disc(image.storage);
  int name = 0;
  for (const Byte value : standard_crtc) {
    board.video.crtc.set(name++, value);
  }
  board.psg.set(Psg::mixer, Psg::all_channels_off);
  board.cpu.alternate_bc = Board::gate_array_port | GateArray::configure |
                           GateArray::hide_lower_rom | GateArray::hide_upper_rom;
  Call call(variables_, board);
  call.set_mode(1);
  call.inks.show_changes(board);
  call.text.state.matrices.set_table(board.memory, Matrices::Table{240, default_matrices});

  // The program starts as the beam of a settled monitor reaches the top of the picture. The
  // flyback and its interrupt are past, so it has time to disable interrupts before the next.
  do {
    board.video.play_frame(board.memory.ram());
  } while (!board.video.monitor.is_locked());
  board.video.play_frame(board.memory.ram());
  board.video.play_to_top_of_picture(board.memory.ram());
  board.video.gate_array.drop_interrupt();
  board.catch_up();

  if (auto fault = check_fit(image)) {
    stop(std::move(fault));
    return;
  }
  load_program(board, image);
  if (runs_over_vector(image)) {
    code_on_vector_ = board.memory.peek_word(z80::mode_1_vector);
  }
}

void Firmware::resume(Board& board, const SnapshotFile& snapshot, bool fills_in) {
  is_resumed_ = true;
  code_on_vector_.reset();
  Call call(variables_, board);
  call.set_mode(snapshot.header[sna::mode_and_roms]);
  load_snapshot(board, snapshot);
  variables_.configuration = board.video.gate_array.configuration();
  variables_.inks.adopt(board);
  take_over(board.memory, fills_in);
}

void Firmware::check_alignment(const Board& board, Arrival arrival) {
  if (auto fault = misaligned_entry_fault(board, arrival)) {
    stop(std::move(fault));
  }
}

void Firmware::after_unassigned_opcode(Board& board, Word previous) {
  const Arrival arrival{static_cast<Word>(board.cpu.pc - 2), previous};
  const std::optional<Word> found = trap_at(board.memory, arrival.address);
  if (!found) {
    return;
  }
  board.cpu.pc = arrival.address;
  board.catch_up();
  switch (*found) {
    case trap::reset:
      if (previous == 0xFFFF && board.memory.read(previous) == 0) {
        stop(empty_memory_fault(board, arrival.address));
      } else {
        end_program(board);
      }
      break;
    case trap::program_return: end_program(board); break;
    case trap::empty_memory:
      if (is_resumed_ && board.memory.locate(arrival.address) >= Memory::ram_size) {
        stop(Fault{"this snapshot runs code in the CPC's ROM; add the ROM file to the project"});
      } else {
        stop(empty_memory_fault(board, arrival.address));
      }
      break;
    case trap::interrupt: serve_interrupt(board); break;
    case trap::busy: resume_busy(board); break;
    case trap::flyback_wait: wait_for_flyback(board, arrival.address); break;
    case trap::event_return: end_event(board); break;
    default: call_entry(board, arrival, *found); break;
  }
  board.catch_up();
}

// A program with no ORG may lie across #0038 without knowing of it. Until it enables interrupts
// itself, the only ones that come are those that the firmware asked for, and so they are its own.
void Firmware::after_interrupt(Board& board) {
  const Memory& memory = board.memory;
  const Word vector = z80::mode_1_vector;
  if (board.cpu.pc != vector) {
    return;
  }
  const Address interrupted = memory.locate(memory.peek_word(board.cpu.sp));
  if (code_on_vector_ && !program_enabled_interrupts_) {
    serve_interrupt(board);
  } else if (code_on_vector_ == memory.peek_word(vector) && memory.peek_word(vector - 2) != 0) {
    // A handler that is meant to be there has padding before it, or is copied there.
    stop(
        Fault{"an interrupt jumped to #0038, in the middle of the program; add an ORG such as "
              "`org #4000`, or `org #38` before a handler of your own",
              {vector, interrupted}});
  } else if (leads_to_lost_handler(memory)) {
    stop(
        Fault{"an interrupt came after the firmware's handler at #B941 was overwritten; use DI "
              "first, or put a handler of your own at #0038",
              {vector, interrupted}});
  }
}

bool Firmware::waits_for_key(const Board& board) const {
  // The stack is deeper during an interrupt, which does not end the wait.
  return variables_.key_wait_stack >= board.cpu.sp && !variables_.keys.has_key();
}

void Firmware::stop(std::optional<Fault> fault) {
  has_stopped_ = true;
  fault_ = std::move(fault);
}

void Firmware::end_program(Board& board) {
  variables_.inks.show_changes(board);
  stop(std::nullopt);
}

void Firmware::call_entry(Board& board, Arrival arrival, Word address) {
  const Entry& entry = entry_for(address);
  if (entry.routine == nullptr) {
    stop(entry_fault(board, arrival, address, "is not supported"));
    return;
  }
  if (auto fault = patched_indirection_fault(board, arrival, address)) {
    stop(std::move(fault));
    return;
  }

  Call call(variables_, board);
  call.configure(0, 0);
  enable_interrupts(board);
  entry.routine(call);
  if (call.job.refusal) {
    stop(entry_fault(board, arrival, address, *call.job.refusal));
    return;
  }

  switch (call.job.ending) {
    case Job::Ending::try_again: board.sleep(until_woken); return;
    case Job::Ending::run_events:
      board.spend(entry.duration);
      run_events(board);
      return;
    case Job::Ending::return_at_flyback:
      if (is_intact(board.memory, trap::flyback_wait)) {
        push(board, trap::flyback_wait);
      }
      break;
    case Job::Ending::return_to_caller: break;
  }
  stay_busy(board, entry.duration + call.job.duration);
}

void Firmware::serve_interrupt(Board& board) {
  board.catch_up();
  Call call(variables_, board);
  call.configure(0, 0);
  Microseconds duration = interrupt_time;
  const bool is_flyback = board.video.crtc.vsync();
  if (is_flyback) {
    call.inks.flyback(board);
    duration += flyback_time;
  }
  call.sounds.tick(board);
  call.sounds.announce_room(board.memory, call.events);
  if (call.events.tick(board.memory, is_flyback)) {
    call.keys.tick();
    duration += key_scan_time;
  }
  board.spend(duration);
  run_events(board);
}

// Calls the routines of the events that are due, then returns with the registers as they were.
void Firmware::run_events(Board& board) {
  z80::Registers& cpu = board.cpu;
  const std::optional<Word> event = variables_.events.begin_next(board.memory);
  if (!event) {
    cpu.iff1 = cpu.iff2 = true;
    return_to_caller(board);
    return;
  }
  for (const Word pair : {cpu.af(), cpu.bc, cpu.de, cpu.hl, cpu.ix, cpu.iy, *event}) {
    push(board, pair);
  }
  push(board, trap::event_return);
  cpu.pc = board.memory.peek_word(*event + Events::routine_field);
  // From these, a routine that serves several blocks can find its own.
  cpu.hl = *event + Events::routine_field;
  cpu.de = cpu.hl + 1;
  cpu.iff1 = cpu.iff2 = !Events::is_express(board.memory, *event);
  board.spend(event_time);
}

void Firmware::end_event(Board& board) {
  z80::Registers& cpu = board.cpu;
  variables_.events.finish(board.memory, pop(board));
  for (Word* pair : {&cpu.iy, &cpu.ix, &cpu.hl, &cpu.de, &cpu.bc}) {
    *pair = pop(board);
  }
  cpu.set_af(pop(board));
  run_events(board);
}

}  // namespace byteyard::emu::cpc::firmware
