#include "emu/baslike/machine.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "emu/baslike/accesses.h"
#include "emu/baslike/display.h"
#include "emu/baslike/interpreter.h"
#include "emu/baslike/state.h"

namespace byteyard::emu::baslike {
namespace {

constexpr std::uint64_t cycles_per_frame = 250'000;

class ProcessorView final : public Processor {
 public:
  ProcessorView(const std::vector<std::uint8_t>& code, const State& state)
      : code_(code), state_(state) {}

  std::uint64_t instructions() const override { return state_.counters.instructions; }
  // Its stack holds nothing but calls.
  Flow next_flow() const override { return Flow::call_or_return; }

  std::vector<Register> registers() const override {
    return {{"MDS", 3, static_cast<std::uint32_t>(state_.write_index)},
            {"MDX", 3, static_cast<std::uint32_t>(state_.read_index)},
            {"RET", 32, static_cast<std::uint32_t>(state_.result)}};
  }

  Address next_instruction() const override { return state_.next; }

  std::int64_t stack_depth() const override { return std::ssize(state_.calls); }

  std::span<const std::uint8_t> memory() const override {
    return {reinterpret_cast<const std::uint8_t*>(state_.cells.data()), sizeof(state_.cells)};
  }

  int word_bits() const override { return 32; }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    return address < cell_count ? std::optional(MemoryWord{
                                      static_cast<std::uint32_t>(state_.cells[address]), address})
                                : std::nullopt;
  }

  std::optional<CodeByte> code_at(std::uint32_t address) const override {
    return address < code_.size() ? std::optional(CodeByte{code_[address], address}) : std::nullopt;
  }

 private:
  const std::vector<std::uint8_t>& code_;
  const State& state_;
};

class EightCellMachine final : public Machine {
 public:
  EightCellMachine() { add_processor(view_); }

  void load(const Image& image) override {
    code_ = image.segments.empty() ? std::vector<std::uint8_t>() : image.segments.front().bytes;
    text_.clear();
    state_ = State();
    state_.used_slots.reset(code_.size() / slot_size + 1);
    state_.next = image.entry;
    state_.activity = code_.empty() ? Activity::ended : Activity::running;
  }

  void run_frame() override { run_until((state_.counters.frames + 1) * cycles_per_frame); }
  void step() override { run_until(state_.counters.cycles + 1); }

  // The language has no way to read a key.
  void input(const Input& /*event*/) override {}

  Activity activity() const override { return state_.activity; }

  Fault fault() const override {
    Fault fault{state_.fault_message, {state_.next}};
    std::transform(state_.calls.rbegin(), state_.calls.rend(), std::back_inserter(fault.trace),
                   [](const Call& call) { return call.site; });
    return fault;
  }

  Counters counters() const override { return state_.counters; }

  Picture picture() override { return display_.draw(state_); }
  std::string take_text() override { return std::exchange(text_, {}); }

  Snapshot save() const override { return state_; }
  void restore(const Snapshot& snapshot) override {
    state_ = std::any_cast<const State&>(snapshot);
    text_.clear();
  }

  std::optional<std::vector<AddressRange>> compare(const Image& /*from*/,
                                                   const Image& /*to*/) const override {
    return std::vector<AddressRange>();
  }

  void patch(const Patch& patch) override {
    for (const Change& change : patch.changes) {
      change.put_in_rom(code_);
    }
  }

  std::vector<AddressRange> take_uses() override {
    std::vector<AddressRange> ranges = state_.used_slots.take();
    for (AddressRange& range : ranges) {
      range = {range.begin * slot_size, range.end * slot_size};
    }
    return ranges;
  }

  void trace(AccessLog* log) override {
    if (log != nullptr && state_.activity == Activity::running) {
      foresee_accesses(code_, state_, *log);
    }
    step();
  }

  std::uint64_t value_at(Place place) const override {
    return place < cell_count ? static_cast<std::uint32_t>(state_.cells[place]) : 0;
  }
  void poke(Place place, std::uint64_t value) override {
    if (place < cell_count) {
      state_.cells[place] = static_cast<std::int32_t>(value);
    }
  }

 private:
  void run_until(std::uint64_t cycle) {
    Interpreter(code_, state_, text_).run_until(cycle);
    state_.counters.frames = state_.counters.cycles / cycles_per_frame;
  }

  std::vector<std::uint8_t> code_;
  State state_;
  ProcessorView view_{code_, state_};
  std::string text_;
  Display display_;
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<EightCellMachine>();
}

}  // namespace byteyard::emu::baslike
