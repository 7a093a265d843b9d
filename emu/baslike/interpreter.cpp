#include "emu/baslike/interpreter.h"

namespace byteyard::emu::baslike {
namespace {

// Printing takes time, which bounds the text that one frame can make.
constexpr std::uint64_t cycles_per_printed_byte = 16;

constexpr const char* damaged = "the bytecode is damaged";

std::int32_t wrap(std::int64_t value) {
  return static_cast<std::int32_t>(value);
}

}  // namespace

void Interpreter::run_until(std::uint64_t cycle) {
  while (state_.activity == Activity::running && state_.counters.cycles < cycle) {
    current_ = state_.next;
    execute(fetch());
    ++state_.counters.instructions;
    ++state_.counters.cycles;
    if (state_.activity == Activity::faulted) {
      state_.next = current_;
    } else if (state_.next == code_.size()) {
      state_.activity = Activity::ended;
    }
  }
}

void Interpreter::execute(const Instruction& instruction) {
  const std::int64_t cell = write_cell();
  const std::int32_t value = value_of(instruction.operand);
  switch (instruction.operation) {
    case Operation::select_write: select(state_.write_index, "MDS", value); break;
    case Operation::select_read: select(state_.read_index, "MDX", value); break;
    case Operation::set: write_cell() = value; break;
    case Operation::add: write_cell() = wrap(cell + value); break;
    case Operation::multiply: write_cell() = wrap(cell * value); break;
    case Operation::divide: divide(value); break;
    case Operation::negate: write_cell() = wrap(-cell); break;
    case Operation::if_equal: branch(cell == value); break;
    case Operation::if_less: branch(cell < value); break;
    case Operation::if_greater: branch(cell > value); break;
    case Operation::jump: state_.next = static_cast<Address>(value); break;
    case Operation::call: call(instruction); break;
    case Operation::return_with:
      state_.result = value;
      leave();
      break;
    case Operation::leave: leave(); break;
    case Operation::print_value: print_value(instruction.operand); break;
    case Operation::print_text: print_text(static_cast<std::uint32_t>(value)); break;
    case Operation::print_cells: print_cells(); break;
    case Operation::save_cells: state_.saved_cells = state_.cells; break;
    case Operation::restore_cells: state_.cells = state_.saved_cells; break;
    default: fail(damaged);
  }
}

void Interpreter::select(int& index, const char* name, std::int32_t cell) {
  if (cell < 0 || cell >= cell_count) {
    fail(std::string(name) + " cannot select cell " + std::to_string(cell) +
         ": the cells are 0 to 7");
    return;
  }
  index = cell;
}

void Interpreter::divide(std::int32_t divisor) {
  if (divisor == 0) {
    fail("division by zero");
    return;
  }
  const std::int64_t dividend = write_cell();
  const bool was_rounded_up = dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
  write_cell() = wrap(dividend / divisor - (was_rounded_up ? 1 : 0));
}

void Interpreter::branch(bool holds) {
  const Instruction otherwise = fetch();
  if (!holds) {
    state_.next = static_cast<Address>(otherwise.operand.value);
  }
}

void Interpreter::call(const Instruction& instruction) {
  if (instruction.count > most_arguments) {
    fail(damaged);
    return;
  }
  if (state_.calls.size() == deepest_calls) {
    fail("calls are nested " + std::to_string(deepest_calls) +
         " deep; does a function call itself without end?");
    return;
  }
  Call call{current_, 0, state_.write_index, state_.read_index, {}};
  for (int index = 0; index < instruction.count; ++index) {
    call.arguments[index] = value_of(fetch().operand);
  }
  call.return_address = state_.next;
  state_.calls.push_back(call);
  state_.next = static_cast<Address>(instruction.operand.value);
}

void Interpreter::leave() {
  // A jump into a function reaches its end with no call to return from, and runs on.
  if (state_.calls.empty()) {
    return;
  }
  const Call& call = state_.calls.back();
  state_.write_index = call.caller_write_index;
  state_.read_index = call.caller_read_index;
  state_.next = call.return_address;
  state_.calls.pop_back();
}

void Interpreter::print_value(Operand operand) {
  std::string name;
  switch (operand.source) {
    case Source::write_cell: name = "MDS"; break;
    case Source::read_cell: name = "MDX"; break;
    case Source::result: name = "RET"; break;
    default: name = "ARG" + std::to_string(operand.value);
  }
  print(name + ": " + std::to_string(value_of(operand)));
}

void Interpreter::print_text(std::uint32_t size) {
  if (size > code_.size() - state_.next) {
    fail(damaged);
    return;
  }
  state_.used_slots.mark(state_.next / slot_size, padded_to_slots(state_.next + size) / slot_size);
  const auto text = code_.subspan(state_.next, size);
  print("OUT: " + std::string(text.begin(), text.end()));
  state_.next += padded_to_slots(size);
}

void Interpreter::print_cells() {
  std::string line = "MEM: ";
  for (int index = 0; index < cell_count; ++index) {
    line += (index == 0 ? "" : ", ") + std::to_string(state_.cells[index]);
  }
  print(line);
}

void Interpreter::print(const std::string& line) {
  text_ += line;
  text_ += '\n';
  state_.counters.cycles += cycles_per_printed_byte * (line.size() + 1);
}

Instruction Interpreter::fetch() {
  if (std::uint64_t{state_.next} + slot_size > code_.size()) {
    fail(damaged);
    return {};
  }
  state_.used_slots.mark(state_.next / slot_size);
  state_.next += slot_size;
  return decode(&code_[state_.next - slot_size]);
}

std::int32_t Interpreter::value_of(Operand operand) {
  const auto index = static_cast<std::uint32_t>(operand.value);
  switch (operand.source) {
    case Source::literal: return operand.value;
    case Source::write_cell: return write_cell();
    case Source::read_cell: return state_.cells[state_.read_index];
    case Source::result: return state_.result;
    case Source::argument:
      if (index < most_arguments) {
        return state_.calls.empty() ? 0 : state_.calls.back().arguments[index];
      }
      break;
    case Source::cell:
      if (index < cell_count) {
        return state_.cells[index];
      }
      break;
  }
  fail(damaged);
  return 0;
}

void Interpreter::fail(std::string message) {
  state_.activity = Activity::faulted;
  state_.fault_message = std::move(message);
}

}  // namespace byteyard::emu::baslike
