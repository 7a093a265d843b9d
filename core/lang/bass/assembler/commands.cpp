#include "core/lang/bass/assembler/commands.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/lang/bass/assembler/data.h"
#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/assembler/file_commands.h"
#include "core/lang/bass/assembler/instructions.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/expression_parser.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

std::string_view one_of(const Argument& argument, std::initializer_list<std::string_view> words) {
  if (std::find(words.begin(), words.end(), argument.text) == words.end()) {
    throw Failure(fmt::format("'{}' is not one of: {}", argument.text, fmt::join(words, ", ")));
  }
  return argument.text;
}

void push(Assembly& assembly, std::span<const Argument> arguments) {
  for (const Argument& argument : arguments) {
    assembly.budget.spend(4);
    const std::string_view state = one_of(argument, {"origin", "base", "pc"});
    if (state != "base") {
      assembly.pass.saved.push_back(assembly.output.origin());
    }
    if (state != "origin") {
      assembly.pass.saved.push_back(assembly.output.base());
    }
  }
}

std::int64_t take_saved(Pass& pass) {
  if (pass.saved.empty()) {
    throw Failure("there is no saved position to restore");
  }
  const std::int64_t value = pass.saved.back();
  pass.saved.pop_back();
  return value;
}

void pull(Assembly& assembly, std::span<const Argument> arguments) {
  for (const Argument& argument : arguments) {
    const std::string_view state = one_of(argument, {"origin", "base", "pc"});
    if (state != "origin") {
      assembly.output.set_base(take_saved(assembly.pass));
    }
    if (state != "base") {
      assembly.output.seek(take_saved(assembly.pass));
    }
  }
}

void set_tracker(Output& output, const Argument& argument) {
  if (one_of(argument, {"enable", "disable", "reset"}) == "reset") {
    output.reset_tracking();
  } else {
    output.set_tracking(argument.text == "enable");
  }
}

std::string printed_value(Assembly& assembly, Argument& argument) {
  std::string_view text = argument.text;
  const bool is_binary = take_prefix(text, "binary:");
  const bool is_hex = !is_binary && take_prefix(text, "hex:");
  const bool is_character = !is_binary && !is_hex && take_prefix(text, "char:");
  if (argument.expression == nullptr) {
    argument.expression = &parse_expression(text, assembly.parsing());
  }
  const std::int64_t value = evaluate(assembly, argument);
  const auto bits = static_cast<std::uint64_t>(value);
  if (is_binary || is_hex) {
    return is_hex ? fmt::format("{:x}", bits) : fmt::format("{:b}", bits);
  }
  return is_character ? std::string(1, static_cast<char>(value)) : fmt::to_string(value);
}

// Messages belong to the last pass: the first does not even evaluate them.
void show_message(Assembly& assembly, Statement& statement) {
  assembly.budget.spend(4 * statement.arguments.size());
  if (!assembly.pass.is_final) {
    return;
  }
  std::string message;
  for (Argument& argument : statement.arguments) {
    message += is_string(argument.text) ? string_value(argument.text, assembly.dialect)
                                        : printed_value(assembly, argument);
  }
  if (statement.kind == Kind::print) {
    return assembly.print(message);
  }
  message.erase(message.find_last_not_of('\n') + 1);
  if (statement.kind == Kind::error) {
    throw Fatal(message);
  }
  if (statement.kind == Kind::warning) {
    assembly.warning(message);
  } else if (!assembly.context.options.strict) {
    // A notice must not fail a strict build, as any diagnostic would.
    assembly.warning("notice: " + message);
  }
}

}  // namespace

void run_command(Assembly& assembly, Statement& statement) {
  const std::span<Argument> arguments = statement.arguments;
  Output& output = assembly.output;
  const auto origin = static_cast<std::uint64_t>(output.origin());
  switch (statement.kind) {
    case Kind::architecture: return select_architecture(assembly, arguments[0].text);
    case Kind::instrument:
      return add_instrument(assembly, string_value(arguments[0].text, assembly.dialect));
    case Kind::endian:
      assembly.pass.is_big_endian = one_of(arguments[0], {"lsb", "msb"}) == "msb";
      return;
    case Kind::origin: return output.seek(evaluate(assembly, arguments[0]));
    case Kind::base:
      return output.set_base(static_cast<std::int64_t>(evaluate(assembly, arguments[0]) - origin));
    case Kind::skip:
      return output.seek(static_cast<std::int64_t>(origin + evaluate(assembly, arguments[0])));
    case Kind::push: return push(assembly, arguments);
    case Kind::pull: return pull(assembly, arguments);
    case Kind::tracker: return set_tracker(output, arguments[0]);
    case Kind::output: return open_output(assembly, arguments);
    case Kind::insert: return insert_file(assembly, arguments);
    case Kind::remove: return delete_file(assembly, arguments[0]);
    case Kind::copy: return copy_bytes(assembly, arguments);
    case Kind::fill: return fill(assembly, arguments);
    case Kind::map: return map_characters(assembly, arguments);
    case Kind::float32: return write_floats(assembly, arguments, false);
    case Kind::float64: return write_floats(assembly, arguments, true);
    default: return show_message(assembly, statement);
  }
}

}  // namespace byteyard::bass
