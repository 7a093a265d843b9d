#include "emu/asb/interpreter.h"

#include <algorithm>

#include "emu/asb/general_unit.h"
#include "emu/asb/run_error.h"

namespace byteyard::emu::asb {
namespace {

constexpr std::size_t deepest_calls = 20'000;
constexpr std::size_t most_frame_words = std::size_t{4} << 20;

Word divisor(Word value) {
  if (value == 0) {
    throw RunError{"division by zero"};
  }
  return value;
}

void enter_routine(const Bytecode& code, State& state, const Instruction& call) {
  const Routine& routine = code.routines[call.target];
  const std::uint32_t frame_end = state.frame_end + routine.frame_size;
  if (state.callers.size() == deepest_calls || frame_end - code.cells.size() > most_frame_words) {
    throw RunError{"endless recursion: calls are nested over " +
                   std::to_string(state.callers.size()) + " deep"};
  }
  if (frame_end > state.cells.size()) {
    state.cells.resize(frame_end);
  }
  std::copy_n(state.at(call.left), routine.argument_count,
              state.cells.data() + frame_end - routine.argument_count);
  state.callers.push_back(
      {static_cast<std::uint32_t>(&call - code.instructions.data()), state.frame_end});
  state.frame_end = frame_end;
}

// What changes at each instruction is kept here, where it can stay in the host's registers.
class Interpreter {
 public:
  Interpreter(const Bytecode& code, State& state, std::int64_t cycles)
      : code_(code),
        state_(state),
        first_(code.instructions.data()),
        next_(first_ + state.instruction),
        cycles_left_(cycles) {
    find_cells();
  }

  // Gives the cycles that are left over, or overdrawn.
  std::int64_t run(GeneralUnit& unit, Pace pace, AccessLog* log) {
    try {
      if (pace == Pace::one_statement) {
        run_statement(unit, log);
      } else {
        while (cycles_left_ > 0 && execute(*next_++, unit, pace)) {
        }
      }
    } catch (RunError& error) {
      --next_;
      state_.activity = Activity::faulted;
      state_.fault_message = std::move(error.message);
    }
    state_.instruction = static_cast<std::uint32_t>(next_ - first_);
    return cycles_left_;
  }

 private:
  // A jump back ends it too, so that a statement which loops to itself can be stopped.
  void run_statement(GeneralUnit& unit, AccessLog* log) {
    const auto site_of = [&](const Instruction* at) {
      return code_.instruction_sites[at - first_];
    };
    for (bool goes_on = true; goes_on && cycles_left_ > 0;) {
      const Instruction* now = next_++;
      if (log != nullptr) {
        note_access(*now, unit, *log);
      }
      goes_on = execute(*now, unit, Pace::one_statement) && next_ > now &&
                (site_of(next_) == site_of(now) || next_->op == Op::end_command);
    }
  }

  void note_access(const Instruction& now, GeneralUnit& unit, AccessLog& log) const {
    const auto add = [&](Word address, bool is_write) {
      if (address <= ~Place{0}) {
        log.push_back({static_cast<Place>(address), is_write});
      }
    };
    if (now.op == Op::load || now.op == Op::store) {
      add(at(now.left), now.op == Op::store);
    } else if (now.op == Op::general) {
      const GeneralOperation& operation = code_.operations[now.target];
      if (operation.function == Function::load || operation.function == Function::store) {
        add(unit.saturated(operation.left), operation.function == Function::store);
      }
    }
  }

  void find_cells() {
    cells_ = state_.cells.data();
    frame_ = cells_ + state_.frame_end;
  }
  Word& at(Cell cell) const { return (cell < 0 ? frame_ : cells_)[cell]; }

  void jump_if(bool condition, const Instruction& jump) {
    if (condition) {
      next_ = first_ + jump.target;
    }
  }

  // False to stop.
  [[gnu::always_inline]] bool execute(const Instruction& now, GeneralUnit& unit, Pace pace) {
    --cycles_left_;
    const auto left = [&] { return at(now.left); };
    const auto right = [&] { return at(now.right); };
    const auto target = [&]() -> Word& { return at(now.target); };
    switch (now.op) {
      case Op::move: target() = left(); break;
      case Op::add: target() = (left() + right()) & now.mask; break;
      case Op::subtract: target() = (left() - right()) & now.mask; break;
      case Op::multiply: target() = left() * right(); break;
      case Op::divide: target() = left() / divisor(right()); break;
      case Op::remainder: target() = left() % divisor(right()); break;
      case Op::bit_and: target() = left() & right(); break;
      case Op::bit_or: target() = left() | right(); break;
      case Op::bit_xor: target() = left() ^ right(); break;
      case Op::sign_extend: target() = extend_sign(left(), now.shift) & now.mask; break;
      case Op::extract: target() = left() >> now.shift & now.mask; break;
      case Op::deposit:
        target() = (target() & ~(now.mask << now.shift)) | left() << now.shift;
        break;
      case Op::read: target() = read_window(&at(now.left), Window::unpack(right())); break;
      case Op::write: write_window(&target(), Window::unpack(right()), left()); break;
      case Op::refer: target() = refer(now.left, Window::unpack(right())); break;
      case Op::clear: std::fill_n(&target(), now.mask, 0); break;
      case Op::load: target() = state_.memory.load(left()); break;
      case Op::store: state_.memory.store(left(), right()); break;
      case Op::jump: jump_if(true, now); break;
      case Op::jump_if_equal: jump_if(left() == right(), now); break;
      case Op::jump_if_unequal: jump_if(left() != right(), now); break;
      case Op::jump_if_less: jump_if(left() < right(), now); break;
      case Op::jump_if_at_most: jump_if(left() <= right(), now); break;
      case Op::call: call(now); break;
      case Op::leave: leave(); break;
      case Op::get_counter: target() = state_.counter; break;
      case Op::set_counter: state_.next_counter = left(); break;
      case Op::end_command: return !end_command() || pace == Pace::whole_frame;
      case Op::general: run_general(unit, now); break;
      case Op::stop: state_.activity = Activity::ended; return false;
    }
    return true;
  }

  Word refer(Cell cell, Window window) const {
    window.low += static_cast<Word>(&at(cell) - cells_) * word_bits;
    return window.packed();
  }

  void call(const Instruction& now) {
    enter_routine(code_, state_, now);
    next_ = first_ + code_.routines[now.target].entry;
    find_cells();
  }

  void leave() {
    next_ = first_ + state_.callers.back().instruction + 1;
    state_.frame_end = state_.callers.back().frame_end;
    state_.callers.pop_back();
    find_cells();
  }

  // Whether another command follows.
  bool end_command() {
    const Word command_count = code_.entries.size() - 1;
    const Word counter = std::min(state_.next_counter, command_count);
    state_.counter = counter;
    state_.begun_commands.mark(static_cast<Address>(counter));
    state_.next_counter = counter + 1;
    ++state_.counters.instructions;
    next_ = first_ + code_.entries[counter];
    return counter < command_count;
  }

  void run_general(GeneralUnit& unit, const Instruction& now) {
    const std::int64_t cycles = unit.execute(code_.operations[now.target]);
    if (cycles != GeneralUnit::rest_of_frame) {
      cycles_left_ -= cycles;
      return;
    }
    cycles_left_ = 0;
    if (state_.activity == Activity::waiting) {
      --next_;
    } else if (next_->op == Op::end_command) {
      end_command();  // So that a command which ends by waiting is one step.
    }
  }

  const Bytecode& code_;
  State& state_;
  const Instruction* first_;
  const Instruction* next_;
  std::int64_t cycles_left_;
  Word* cells_ = nullptr;
  Word* frame_ = nullptr;
};

}  // namespace

void run(const Bytecode& code, State& state, std::string& printed, Pace pace, AccessLog* log) {
  if (state.activity == Activity::ended || state.activity == Activity::faulted) {
    return;
  }
  Counters& counters = state.counters;
  const std::uint64_t frame_end = (counters.frames + 1) * cycles_per_frame;
  GeneralUnit unit(code, state, printed);
  Interpreter interpreter(code, state, static_cast<std::int64_t>(frame_end - counters.cycles));
  counters.cycles = frame_end - static_cast<std::uint64_t>(interpreter.run(unit, pace, log));
  if (counters.cycles >= frame_end) {
    ++counters.frames;
    state.struck_keys.clear();
  }
}

}  // namespace byteyard::emu::asb
