#include "emu/asb/machine.h"

#include <utility>

#include "emu/asb/display.h"
#include "emu/asb/interpreter.h"
#include "emu/asb/links.h"
#include "emu/asb/patching.h"
#include "emu/asb/reports.h"

namespace byteyard::emu::asb {
namespace {

// A game that only asks which keys are held never takes what they type.
constexpr std::size_t most_keys_ahead = 64;
// A recording may name any keys, and each snapshot has a copy of them.
constexpr std::size_t most_keys_noted = 256;
constexpr std::size_t longest_key_name = 64;

// Null if it holds none.
std::shared_ptr<const Bytecode> bytecode_in(const std::any& held) {
  const auto* code = std::any_cast<std::shared_ptr<const Bytecode>>(&held);
  return code != nullptr ? *code : nullptr;
}

class ProcessorView final : public Processor {
 public:
  ProcessorView(const std::shared_ptr<const Bytecode>& code, const State& state, const Links& links)
      : code_(code), state_(state), links_(links) {}

  std::uint64_t instructions() const override { return state_.counters.instructions; }
  std::int64_t stack_depth() const override { return std::ssize(state_.callers) + links_.depth(); }
  Flow next_flow() const override { return Flow::call_or_return; }

  std::vector<Register> registers() const override { return list_registers(*code_, state_); }

  Address next_instruction() const override {
    return state_.counter + 1 < code_->entries.size()
               ? code_->first_instruction + state_.instruction
               : no_address;
  }

  std::span<const std::uint8_t> memory() const override { return {}; }

  std::vector<Register> words(std::size_t most) const override { return list_words(state_, most); }

  // Of a longer word, a debugger sees and sets the low end.
  int word_bits() const override { return std::min(code_->memory.word_length, asb::word_bits); }

  std::optional<MemoryWord> peek(std::uint32_t address) const override {
    return has_place(address) ? std::optional(MemoryWord{state_.memory.load(address), address})
                              : std::nullopt;
  }

  bool has_place(Place place) const {
    const auto [word_length, address_length] = code_->memory;
    return word_length > 0 && place <= mask_of(std::min(address_length, asb::word_bits));
  }

 private:
  const std::shared_ptr<const Bytecode>& code_;
  const State& state_;
  const Links& links_;
};

class DefinedMachine final : public Machine {
 public:
  DefinedMachine() { add_processor(view_); }

  void load(const Image& image) override {
    const std::shared_ptr<const Bytecode> code = bytecode_in(image.bytecode);
    code_ = code != nullptr ? code : std::make_shared<Bytecode>();
    printed_.clear();
    state_ = State();
    state_.begun_commands.reset(code_->entries.size());
    if (code == nullptr) {
      state_.activity = Activity::faulted;
      state_.fault_message = "this is no ASB program";
      return;
    }
    state_.cells = code_->cells;
    state_.cells.resize(state_.cells.size() + code_->frame_size);
    state_.frame_end = static_cast<std::uint32_t>(state_.cells.size());
    state_.memory = Memory(code_->memory);
    put_picture(*code_, state_.memory);
    state_.activity = Activity::running;
  }

  void run_frame() override {
    links_.forget();
    run(*code_, state_, printed_, Pace::whole_frame);
  }
  // The end of a frame ends a step too, as the input that comes between frames needs.
  void step() override { run(*code_, state_, printed_, Pace::one_command); }

  void input(const Input& event) override {
    switch (event.kind) {
      case Input::Kind::key_down:
        for (auto* keys : {&state_.held_keys, &state_.struck_keys}) {
          if (keys->size() < most_keys_noted && event.key.size() <= longest_key_name) {
            keys->insert(event.key);
          }
        }
        if (event.character != 0 && state_.typed.size() < most_keys_ahead) {
          type(event.character);
        }
        break;
      case Input::Kind::key_up: state_.held_keys.erase(event.key); break;
      case Input::Kind::text: type(event.character); break;
      default: break;
    }
  }

  Activity activity() const override { return state_.activity; }
  Fault fault() const override { return explain_fault(*code_, state_); }
  Counters counters() const override { return state_.counters; }

  Picture picture() override { return display_.draw(*code_, state_); }
  std::string take_text() override { return std::exchange(printed_, {}); }

  Snapshot save() const override { return state_; }
  std::size_t snapshot_size() const override {
    return state_.memory.size_in_bytes() + sizeof(Word) * state_.cells.size();
  }
  void restore(const Snapshot& snapshot) override {
    state_ = std::any_cast<const State&>(snapshot);
    links_.forget();
    printed_.clear();
  }

  std::optional<std::vector<AddressRange>> compare(const Image& from,
                                                   const Image& to) const override {
    const auto [first, second] = std::pair(bytecode_in(from.bytecode), bytecode_in(to.bytecode));
    return first && second ? asb::compare(*first, *second) : std::nullopt;
  }

  void patch(const Patch& patch) override {
    if (std::shared_ptr<const Bytecode> code = bytecode_in(patch.bytecode)) {
      move_state(state_, *code_, *code);
      code_ = std::move(code);
    }
  }

  std::vector<AddressRange> take_uses() override { return take_used_instructions(state_, *code_); }

  void trace(AccessLog* log) override {
    const Word command = state_.counter;
    const std::uint64_t done = state_.counters.instructions;
    run(*code_, state_, printed_, Pace::one_statement, log);
    if (state_.counters.instructions != done) {
      links_.follow(*code_, command, state_.counter);
    }
  }

  std::uint64_t value_at(Place place) const override {
    return view_.has_place(place) ? state_.memory.load(place) : 0;
  }
  void poke(Place place, std::uint64_t value) override {
    if (view_.has_place(place) && state_.memory.size_in_bytes() < Memory::most_bytes / 2) {
      state_.memory.store(place, value & mask_of(word_bits()));
    }
  }

 private:
  void type(char32_t character) {
    state_.typed.push_back(character);
    if (state_.activity == Activity::waiting) {
      state_.activity = Activity::running;
    }
  }

  std::shared_ptr<const Bytecode> code_ = std::make_shared<Bytecode>();
  State state_;
  Links links_;
  ProcessorView view_{code_, state_, links_};
  std::string printed_;
  Display display_;
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<DefinedMachine>();
}

}  // namespace byteyard::emu::asb
