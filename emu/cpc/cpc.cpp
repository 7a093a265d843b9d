#include "emu/cpc/cpc.h"

#include <cstddef>
#include <cstring>
#include <limits>
#include <utility>
#include <variant>

#include "emu/cpc/colours.h"
#include "emu/cpc/snapshot_loader.h"
#include "emu/cpc/state.h"
#include "emu/cpc/views.h"
#include "emu/cpc/z80_view.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc {
namespace {

static_assert(info.sample_rate * Psg::cycles_per_sample == 1000000);

// Nothing can follow `di : halt`. It is drawn for a second, and has then ended.
constexpr int frames_before_dead_halt_ends = 50;
// The monitor drifts into step with any steady sync within this many frames.
constexpr int frames_to_lock = 10;

void start(State& state, const Image& given) {
  const auto content = snapshot_in(given);
  const auto* snapshot = std::get_if<SnapshotFile>(&content);
  if (const auto* fault = std::get_if<Fault>(&content)) {
    auto& firmware = std::get<firmware::Firmware>(state.firmware);
    firmware.boot(state.board, {});
    return firmware.stop(*fault);
  }
  std::optional<Image> started = snapshot != nullptr ? program_started_by(*snapshot) : std::nullopt;
  if (started) {
    started->storage = given.storage;
    snapshot = nullptr;
  }
  const Image& image = started ? *started : given;
  if (const std::optional<Roms> roms = find_roms(image.storage.get())) {
    RomFirmware& firmware = state.firmware.emplace<RomFirmware>();
    return snapshot != nullptr ? RomFirmware::resume(state.board, *roms, *snapshot)
                               : firmware.boot(state.board, *roms, image);
  }
  auto& firmware = std::get<firmware::Firmware>(state.firmware);
  firmware.boot(state.board, image);
  if (snapshot != nullptr && !firmware.has_stopped()) {
    // A snapshot that comes with a program was set up by its source, which may use the firmware.
    firmware.resume(state.board, *snapshot, !image.segments.empty());
  }
}

template <typename Firmware>
void execute(State& state, Firmware& firmware) {
  Board& board = state.board;
  const Word previous = std::exchange(state.previous_instruction, board.cpu.pc);
  firmware.before_instruction(board, {board.cpu.pc, previous});
  if (firmware.has_stopped()) {
    return;
  }
  z80::step(board.cpu, board);
  if (board.cpu.after_ei) {
    firmware.after_ei();
  }
  if (std::exchange(board.ran_unassigned_opcode, false)) {
    firmware.after_unassigned_opcode(board, previous);
  }
}

// One instruction, one interrupt, or a halt up to the next thing that happens.
template <typename Firmware>
void advance(State& state, Firmware& firmware) {
  Board& board = state.board;
  z80::Registers& cpu = board.cpu;
  if (board.has_interrupt() && z80::accepts_interrupt(cpu)) {
    z80::interrupt(cpu, board);
    firmware.after_interrupt(board);
  } else if (cpu.halted) {
    cpu.refresh(board.sleep(std::numeric_limits<Microseconds>::max()));
  } else {
    execute(state, firmware);
  }
  ++state.instructions;
  if (board.is_video_due()) {
    board.catch_up();
  }
}

class Cpc final : public Machine {
  template <typename Action>
  auto with_firmware(Action action) const {
    return std::visit(action, state_->firmware);
  }

 public:
  Cpc() { add_processor(z80_); }

  void load(const Image& image) override {
    state_ = std::make_unique<State>();
    start(*state_, image);
    state_->at_start = counters();
    take_sound();
  }

  void run_frame() override { run(true); }
  void step() override { run(false); }

  void input(const Input& event) override {
    with_firmware([&](auto& firmware) { firmware.input(state_->board, event); });
  }

  Activity activity() const override {
    return with_firmware([&](auto& firmware) {
      if (has_stopped()) {
        return firmware.fault() ? Activity::faulted : Activity::ended;
      }
      return firmware.waits_for_key(state_->board) ? Activity::waiting : Activity::running;
    });
  }

  Fault fault() const override {
    return with_firmware([](auto& firmware) { return firmware.fault().value_or(Fault{}); });
  }

  Counters counters() const override {
    return {state_->instructions, state_->board.cycles() - state_->at_start.cycles,
            state_->board.frames() - state_->at_start.frames};
  }

  Picture picture() override {
    if (shows_beam()) {
      colour_in(state_->board.video.monitor);
    } else {
      colour_in(still_video()->monitor);
    }
    return {Monitor::width, Monitor::height, 0.5, pixels_};
  }

  std::string take_text() override {
    return with_firmware([](auto& firmware) { return firmware.take_text(); });
  }

  std::vector<std::int16_t> take_sound() override {
    state_->board.psg.play_until(state_->board.now());
    return state_->board.psg.take_samples();
  }

  std::vector<StorageChange> take_storage_changes() override {
    return with_firmware([](auto& firmware) { return firmware.take_storage_changes(); });
  }

  Snapshot save() const override { return *state_; }

  void restore(const Snapshot& snapshot) override {
    *state_ = std::any_cast<const State&>(snapshot);
  }

  std::optional<std::vector<AddressRange>> compare(const Image& from,
                                                   const Image& to) const override {
    return start_alike(from, to) ? std::optional(std::vector<AddressRange>()) : std::nullopt;
  }

  void patch(const Patch& patch) override {
    for (const Change& change : patch.changes) {
      change.put_in_ram(state_->board.memory.ram());
    }
    with_firmware([&](auto& firmware) { firmware.lend(patch.storage); });
  }

  std::vector<AddressRange> take_uses() override { return state_->board.memory.uses.take(); }

  void trace(AccessLog* log) override {
    state_->board.accesses = log;
    step();
    state_->board.accesses = nullptr;
  }

  void poke(Place place, std::uint64_t value) override {
    if (place < Memory::ram_size) {
      state_->board.memory.store(place, static_cast<Byte>(value));
      state_->frame_just_ended = false;
    }
  }

  std::vector<std::string_view> video_views() const override { return view_names(); }
  VideoView video_view(std::string_view name) const override {
    return make_view(state_->board.video, name);
  }

  std::optional<Place> place_of_pixel(int x, int y) const override {
    return shows_beam() ? state_->board.video.monitor.source_of(x, y)
                        : still_video()->monitor.source_of(x, y);
  }

 private:
  bool shows_beam() const { return state_->frame_just_ended && !firmware_has_stopped(); }

  void run(bool is_for_frame) {
    if (has_stopped()) {
      return;
    }
    State& state = *state_;
    const auto frame_before = state.board.frames();
    with_firmware([&](auto& firmware) {
      do {
        advance(state, firmware);
      } while (is_for_frame && state.board.frames() == frame_before && !firmware.has_stopped());
    });
    state.frame_just_ended = state.board.frames() != frame_before;
    if (state.frame_just_ended && state.board.cpu.halted && !state.board.cpu.iff1) {
      ++state.dead_frames;
    }
  }

  bool firmware_has_stopped() const {
    return with_firmware([](auto& firmware) { return firmware.has_stopped(); });
  }

  bool has_stopped() const {
    return firmware_has_stopped() || state_->dead_frames >= frames_before_dead_halt_ends;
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
  Z80View z80_{state_};
  std::vector<Pixel> pixels_ = std::vector<Pixel>(Monitor::width * Monitor::height);
  std::vector<Byte> coloured_dots_ = std::vector<Byte>(pixels_.size(), hardware_black);
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<Cpc>();
}

}  // namespace byteyard::emu::cpc
