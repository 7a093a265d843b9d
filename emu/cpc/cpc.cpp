#include "emu/cpc/cpc.h"

#include <cstddef>
#include <cstring>
#include <limits>
#include <utility>

#include "emu/cpc/board.h"
#include "emu/cpc/colours.h"
#include "emu/cpc/firmware/firmware.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc {
namespace {

// Nothing can follow `di : halt`. It is drawn for a second, and has then ended.
constexpr int frames_before_dead_halt_ends = 50;
// The monitor drifts into step with any steady sync within this many frames.
constexpr int frames_to_lock = 10;

struct State {
  Board board;
  firmware::Firmware firmware;
  std::uint64_t instructions = 0;
  Word previous_instruction = 0;
  bool frame_just_ended = false;
  int dead_frames = 0;
};

class Cpc final : public Machine {
 public:
  void load(const Image& image) override {
    state_ = std::make_unique<State>();
    state_->firmware.boot(state_->board, image);
  }

  void run_frame() override {
    State& state = *state_;
    if (has_stopped()) {
      return;
    }
    const auto frame = state.board.frames();
    do {
      advance(state);
    } while (state.board.frames() == frame && !state.firmware.has_stopped());
    note_frame_end(frame);
  }

  void step() override {
    if (has_stopped()) {
      return;
    }
    const auto frame = state_->board.frames();
    advance(*state_);
    note_frame_end(frame);
  }

  void input(const Input& event) override { state_->firmware.input(state_->board, event); }

  Activity activity() const override {
    if (state_->firmware.fault()) {
      return Activity::faulted;
    }
    if (has_stopped()) {
      return Activity::ended;
    }
    return state_->firmware.waits_for_key(state_->board) ? Activity::waiting : Activity::running;
  }

  Fault fault() const override { return state_->firmware.fault().value_or(Fault{}); }

  Counters counters() const override {
    return {state_->instructions, state_->board.cycles(), state_->board.frames()};
  }

  Address next_instruction() const override {
    return state_->board.memory.locate(state_->board.cpu.pc);
  }

  std::vector<Register> registers() const override {
    const z80::Registers& cpu = state_->board.cpu;
    return {{"AF", 16, cpu.af()},
            {"BC", 16, cpu.bc},
            {"DE", 16, cpu.de},
            {"HL", 16, cpu.hl},
            {"IX", 16, cpu.ix},
            {"IY", 16, cpu.iy},
            {"SP", 16, cpu.sp},
            {"PC", 16, cpu.pc},
            {"AF'", 16, cpu.alternate_af},
            {"BC'", 16, cpu.alternate_bc},
            {"DE'", 16, cpu.alternate_de},
            {"HL'", 16, cpu.alternate_hl},
            {"I", 8, cpu.i},
            {"R", 8, cpu.r},
            {"IM", 2, cpu.interrupt_mode},
            {"IFF1", 1, cpu.iff1 ? 1U : 0U},
            {"IFF2", 1, cpu.iff2 ? 1U : 0U}};
  }

  std::span<const std::uint8_t> memory() const override { return state_->board.memory.ram(); }

  Picture picture() override {
    if (state_->frame_just_ended && !state_->firmware.has_stopped()) {
      colour_in(state_->board.video.monitor);
    } else {
      colour_in(still_video()->monitor);
    }
    return {Monitor::width, Monitor::height, 0.5, pixels_};
  }

  std::string take_text() override { return state_->firmware.take_text(); }

  Snapshot save() const override { return *state_; }

  void restore(const Snapshot& snapshot) override {
    *state_ = std::any_cast<const State&>(snapshot);
  }

 private:
  // One instruction, one interrupt, or a halt up to the next thing that happens.
  static void advance(State& state) {
    Board& board = state.board;
    z80::Registers& cpu = board.cpu;
    if (board.has_interrupt() && z80::accepts_interrupt(cpu)) {
      z80::interrupt(cpu, board);
      state.firmware.after_interrupt(board);
    } else if (cpu.halted) {
      cpu.refresh(board.sleep(std::numeric_limits<Microseconds>::max()));
    } else {
      execute(state);
    }
    ++state.instructions;
    if (board.is_video_due()) {
      board.catch_up();
    }
  }

  static void execute(State& state) {
    Board& board = state.board;
    const Word previous = std::exchange(state.previous_instruction, board.cpu.pc);
    state.firmware.before_instruction(board, {board.cpu.pc, previous});
    if (state.firmware.has_stopped()) {
      return;
    }
    z80::step(board.cpu, board);
    if (board.cpu.after_ei) {
      state.firmware.after_ei();
    }
    if (std::exchange(board.ran_unassigned_opcode, false)) {
      state.firmware.after_unassigned_opcode(board, previous);
    }
  }

  void note_frame_end(std::uint64_t frame_before) {
    State& state = *state_;
    state.frame_just_ended = state.board.frames() != frame_before;
    if (state.frame_just_ended && state.board.cpu.halted && !state.board.cpu.iff1) {
      ++state.dead_frames;
    }
  }

  bool has_stopped() const {
    return state_->firmware.has_stopped() || state_->dead_frames >= frames_before_dead_halt_ends;
  }

  // What the monitor would settle on if the Z80 stood still, so that a single step shows at once.
  std::unique_ptr<Video> still_video() const {
    const auto ram = state_->board.memory.ram();
    auto video = std::make_unique<Video>(state_->board.video);
    video->play_frame(ram);
    for (int frame = 0; frame < frames_to_lock && !video->monitor.is_locked(); ++frame) {
      video->play_frame(ram);
    }
    video->play_frame(ram);
    return video;
  }

  // Only the stretches that have changed since the last picture are converted.
  void colour_in(const Monitor& monitor) {
    constexpr std::size_t stretch = 64;
    const Byte* dots = monitor.dots().data();
    for (std::size_t start = 0; start < pixels_.size(); start += stretch) {
      if (std::memcmp(dots + start, &coloured_dots_[start], stretch) == 0) {
        continue;
      }
      std::memcpy(&coloured_dots_[start], dots + start, stretch);
      Pixel* pixels = &pixels_[start];
      for (std::size_t dot = 0; dot < stretch; ++dot) {
        std::memcpy(pixels + dot, &palette[dots[start + dot]], sizeof(Pixel));
      }
    }
  }

  // On the heap, because it is too large for WebAssembly's stack.
  std::unique_ptr<State> state_ = std::make_unique<State>();
  std::vector<Pixel> pixels_ = std::vector<Pixel>(Monitor::width * Monitor::height);
  std::vector<Byte> coloured_dots_ = std::vector<Byte>(pixels_.size(), hardware_black);
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<Cpc>();
}

}  // namespace byteyard::emu::cpc
