#include "core/debug/call_stack.h"

#include <algorithm>

namespace byteyard {
namespace {

using Point = CallFrames::Point;

constexpr int most_words_shown = 256;
constexpr std::size_t most_globals_shown = 200;
// How much of the stack the library and the firmware may have put over the program's last call.
constexpr std::uint32_t longest_scan = 512;

class StackReader {
 public:
  StackReader(const Executable& executable, const emu::Processor& processor)
      : executable_(executable), frames_(executable.program.call_frames), processor_(processor) {}

  std::vector<StackFrame> walk(std::size_t most) const {
    std::vector<StackFrame> stack;
    std::uint32_t top = register_value(frames_.stack_register);
    const Point* point = point_at(processor_.next_instruction());
    for (const std::uint32_t end = top + longest_scan; point == nullptr && top < end; ++top) {
      if ((point = call_that_returns_through(top)) != nullptr) {
        top += frames_.word_size - 1;
      }
    }
    while (point != nullptr && stack.size() < most) {
      const std::uint32_t base = top + point->depth;
      stack.push_back(describe(*point, base));
      point = call_that_returns_through(base);
      top = base + frames_.word_size;
    }
    return stack;
  }

  VariableState read(const CallFrames::Variable& variable, std::uint32_t base) const {
    const auto address = static_cast<std::uint32_t>(base + variable.offset);
    VariableState state{variable.name, variable.is_argument, variable.words, {}, address};
    for (int index = 0; index < std::min(variable.words, most_words_shown); ++index) {
      state.values.push_back(signed_word_at(address + index * frames_.word_size));
    }
    return state;
  }

  std::int64_t signed_word_at(std::uint32_t address) const { return with_sign(word_at(address)); }

 private:
  StackFrame describe(const Point& point, std::uint32_t base) const {
    const CallFrames::Routine& routine = frames_.routines[point.routine];
    StackFrame frame{routine.name};
    if (const std::optional<Origin> origin =
            executable_.program.source_map.origin_of(point.address)) {
      frame.location = executable_.sources.locate(origin->span);
    }
    for (const CallFrames::Variable& variable : routine.variables) {
      frame.variables.push_back(read(variable, base));
    }
    for (const auto& [variable, register_name] : point.residents) {
      frame.variables[variable].values = {with_sign(register_value(register_name))};
      frame.variables[variable].address.reset();
    }
    return frame;
  }

  const Point* point_at(emu::Address address) const {
    const auto next =
        std::partition_point(frames_.points.begin(), frames_.points.end(),
                             [&](const Point& point) { return point.address <= address; });
    return next != frames_.points.begin() && address - next[-1].address < next[-1].size ? &next[-1]
                                                                                        : nullptr;
  }

  const Point* call_that_returns_through(std::uint32_t slot) const {
    const std::uint32_t target = word_at(slot);
    const Point* point = point_at(target - 1);
    return point != nullptr && point->is_call && point->address + point->size == target ? point
                                                                                        : nullptr;
  }

  std::uint32_t word_at(std::uint32_t address) const {
    std::uint32_t word = 0;
    for (int index = 0; index < frames_.word_size; ++index) {
      word |= processor_.peek(address + index).value_or(emu::MemoryWord{}).value << 8 * index;
    }
    return word;
  }

  std::int64_t with_sign(std::uint32_t word) const {
    const std::int64_t sign = std::int64_t{1} << (8 * frames_.word_size - 1);
    return (word ^ sign) - sign;
  }

  std::uint32_t register_value(const std::string& name) const {
    for (const emu::Register& candidate : processor_.registers()) {
      if (candidate.name == name) {
        return static_cast<std::uint32_t>(candidate.value);
      }
    }
    return 0;
  }

  const Executable& executable_;
  const CallFrames& frames_;
  const emu::Processor& processor_;
};

// Of two with one name, the later hides the earlier.
template <typename Variable>
const Variable* find_named(const std::vector<Variable>& variables, std::string_view name) {
  const auto found = std::find_if(variables.rbegin(), variables.rend(),
                                  [&](const Variable& variable) { return variable.name == name; });
  return found == variables.rend() ? nullptr : &*found;
}

}  // namespace

std::vector<StackFrame> walk_stack(const Executable& executable, const emu::Processor& processor,
                                   std::size_t most_frames) {
  return StackReader(executable, processor).walk(most_frames);
}

std::vector<VariableState> read_globals(const Executable& executable,
                                        const emu::Processor& processor) {
  std::vector<VariableState> states;
  for (const CallFrames::Variable& global : executable.program.call_frames.globals) {
    if (states.size() < most_globals_shown) {
      states.push_back(StackReader(executable, processor).read(global, 0));
    }
  }
  return states;
}

std::int64_t read_word(const Executable& executable, const emu::Processor& processor,
                       std::uint32_t address) {
  return StackReader(executable, processor).signed_word_at(address);
}

bool has_variable(const Executable& executable, std::string_view name) {
  const CallFrames& frames = executable.program.call_frames;
  return find_named(frames.globals, name) != nullptr ||
         std::any_of(frames.routines.begin(), frames.routines.end(), [&](const auto& routine) {
           return find_named(routine.variables, name) != nullptr;
         });
}

std::optional<VariableState> read_variable(const Executable& executable,
                                           const emu::Processor& processor, std::string_view name) {
  for (const StackFrame& frame : walk_stack(executable, processor, 1)) {
    if (const VariableState* local = find_named(frame.variables, name)) {
      return *local;
    }
  }
  const auto* global = find_named(executable.program.call_frames.globals, name);
  return global != nullptr ? std::optional(StackReader(executable, processor).read(*global, 0))
                           : std::nullopt;
}

}  // namespace byteyard
