#include "emu/snes/snes.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "emu/snes/console.h"
#include "emu/snes/ppu/views.h"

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

class Snes final : public Machine {
 public:
  void load(const Image& image) override {
    fault_.reset();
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

  void run_frame() override {
    if (!fault_) {
      console_->run_frame();
    }
  }

  void step() override {
    if (!fault_) {
      console_->step();
    }
  }

  void input(const Input& event) override {
    if (event.kind == Input::Kind::pad && event.pad >= 0 && event.pad < Pads::count) {
      console_->state().pads.hold(event.pad, event.buttons);
    }
  }

  Activity activity() const override {
    if (fault_) {
      return Activity::faulted;
    }
    return state().has_ended ? Activity::ended : Activity::running;
  }

  Fault fault() const override { return fault_.value_or(Fault{}); }

  Counters counters() const override {
    return {state().instructions, state().clock, state().frames};
  }

  Address next_instruction() const override {
    return console_->locate(state().cpu.program_address());
  }

  std::int64_t stack_depth() const override { return -state().cpu.s; }

  std::vector<Register> registers() const override {
    const wdc65816::Registers& cpu = state().cpu;
    return {{"A", 16, cpu.a},
            {"X", 16, cpu.x},
            {"Y", 16, cpu.y},
            {"S", 16, cpu.s},
            {"D", 16, cpu.d},
            {"DB", 8, cpu.data_bank},
            {"PB", 8, cpu.program_bank},
            {"PC", 16, cpu.pc},
            {"P", 8, cpu.p(), {}, "NVMXDIZC"},
            {"E", 1, cpu.emulation ? 1U : 0U}};
  }

  std::span<const std::uint8_t> memory() const override { return state().work_ram; }
  Picture picture() override { return state().ppu.frame().show(pixels_); }
  std::string take_text() override { return {}; }
  std::vector<std::int16_t> take_sound() override { return console_->sound().take(); }

  Snapshot save() const override { return state(); }

  void restore(const Snapshot& snapshot) override {
    console_->restore(std::any_cast<const State&>(snapshot));
  }

  void trace(AccessLog* log) override {
    if (log == nullptr) {
      step();
    } else if (!fault_) {
      console_->trace(*log);
    }
  }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    return address <= wdc65816::address_mask ? console_->peek(address) : std::nullopt;
  }

  void poke(Place place, std::uint64_t value) override {
    if (place < state().work_ram.size()) {
      console_->state().work_ram[place] = static_cast<Byte>(value);
    }
  }

  ProgramCounter program_counter() const override {
    const wdc65816::Registers& cpu = state().cpu;
    return {cpu.program_address(), cpu.memory_width == wdc65816::Width::word,
            cpu.index_width == wdc65816::Width::word};
  }

  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    return peek(address)
               ? std::optional(CodeByte{console_->peek_code(address), console_->locate(address)})
               : std::nullopt;
  }

  std::vector<std::string_view> video_views() const override { return view_names(); }
  VideoView video_view(std::string_view name) const override {
    return make_view(state().ppu, name);
  }

 private:
  const State& state() const { return console_->state(); }

  std::unique_ptr<Console> console_ = std::make_unique<Console>(Snippet{});
  std::optional<Fault> fault_;
  std::vector<Pixel> pixels_;
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<Snes>();
}

}  // namespace byteyard::emu::snes
