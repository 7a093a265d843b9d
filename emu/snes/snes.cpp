#include "emu/snes/snes.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "emu/snes/console.h"
#include "emu/snes/ppu/views.h"
#include "emu/snes/processor_views.h"

namespace byteyard::emu::snes {
namespace {

// The file that an image's segments make, as far as the CPU's addresses could reach.
std::vector<Byte> file_of(const Image& image) {
  std::vector<Byte> file;
  for (const Segment& segment : image.segments) {
    const std::size_t start = std::min(segment.address, outside_rom);
    const std::size_t size = std::min(segment.bytes.size(), outside_rom - start);
    file.resize(std::max(file.size(), start + size));
    std::copy_n(segment.bytes.begin(), size, file.begin() + start);
  }
  return file;
}

// What the console takes from a cartridge's header before it runs.
auto wiring_of(const Image& image) {
  const std::optional<Cartridge> read = read_cartridge(file_of(image));
  return read ? std::optional(std::tuple(read->mapping, read->copier_header_size,
                                         read->save_ram_size, read->coprocessor))
              : std::nullopt;
}

class Snes final : public Machine {
 public:
  Snes() {
    add_processor(wdc65816_);
    add_processor(spc700_);
  }

  void load(const Image& image) override {
    fault_.reset();
    interleaver_.leave();
    std::vector<Byte> file = file_of(image);
    std::optional<Cartridge> cartridge = read_cartridge(file);
    if (!cartridge) {
      const Long start = image.entry & wdc65816::address_mask;
      console_ = std::make_unique<Console>(Snippet{std::move(file), start});
      return;
    }
    if (!cartridge->coprocessor.empty()) {
      fault_ = Fault{"this cartridge needs the " + std::string(cartridge->coprocessor) +
                         " coprocessor, which is not emulated",
                     {static_cast<Address>(cartridge->chipset_offset)}};
    }
    console_ = std::make_unique<Console>(std::move(*cartridge));
  }

  void run_frame() override { finish_frame(&Console::run_frame); }
  void run_frame_unseen() override { finish_frame(&Console::run_frame_unseen); }
  void step() override { trace(nullptr); }

  void input(const Input& event) override {
    if (event.kind == Input::Kind::pad && event.pad >= 0 && event.pad < Pads::count) {
      console_->state().pads.hold(event.pad, event.buttons);
    }
  }

  Activity activity() const override {
    if (fault_) {
      return Activity::faulted;
    }
    return state().has_ended && !interleaver_.before() ? Activity::ended : Activity::running;
  }

  Fault fault() const override { return fault_.value_or(Fault{}); }

  Counters counters() const override {
    const auto& before = interleaver_.before();
    return before ? before->counters
                  : Counters{state().instructions, state().clock, state().frames};
  }

  Picture picture() override { return state().ppu.frame().show(pixels_); }
  std::string take_text() override { return {}; }
  std::vector<std::int16_t> take_sound() override { return console_->sound().take(); }

  Snapshot save() const override { return state(); }

  void restore(const Snapshot& snapshot) override {
    interleaver_.leave();
    console_->restore(std::any_cast<const State&>(snapshot));
  }

  std::optional<std::vector<AddressRange>> compare(const Image& from,
                                                   const Image& to) const override {
    return wiring_of(from) == wiring_of(to) ? std::optional(std::vector<AddressRange>())
                                            : std::nullopt;
  }

  void patch(const Patch& patch) override {
    for (const Change& change : patch.changes) {
      console_->patch(change);
    }
  }

  std::vector<AddressRange> take_uses() override { return console_->take_uses(); }

  void trace(AccessLog* log) override {
    const bool is_made_already = interleaver_.before().has_value();
    interleaver_.leave(log);
    if (fault_ || is_made_already) {
      return;
    }
    if (log != nullptr) {
      console_->trace(*log);
    } else {
      console_->step();
    }
    console_->catch_up_sound();
  }

  std::size_t trace_any(AccessLog* log) override {
    return activity() == Activity::running && interleaver_.step(*console_, log) ? 1 : 0;
  }

  void poke(Place place, std::uint64_t value) override {
    if (place < state().work_ram.size()) {
      console_->state().work_ram[place] = static_cast<Byte>(value);
    }
  }

  std::vector<std::string_view> video_views() const override { return view_names(); }
  VideoView video_view(std::string_view name) const override {
    return make_view(state().ppu, name);
  }

 private:
  const State& state() const { return console_->state(); }

  void finish_frame(void (Console::*run)()) {
    const std::uint64_t frame = counters().frames;
    interleaver_.leave();
    if (!fault_ && state().frames == frame) {
      (*console_.*run)();
      console_->catch_up_sound();
    }
  }

  std::unique_ptr<Console> console_ = std::make_unique<Console>(Snippet{});
  Interleaver interleaver_;
  Wdc65816View wdc65816_{console_, interleaver_};
  Spc700View spc700_{console_, interleaver_};
  std::optional<Fault> fault_;
  std::vector<Pixel> pixels_;
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<Snes>();
}

}  // namespace byteyard::emu::snes
