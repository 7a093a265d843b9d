#include "core/lang/bass/assembler/data.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/statement_parser.h"
#include "core/source/flat_map.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t most_data_commands = 32;

void write_value(Assembly& assembly, std::int64_t value, int size) {
  for (int index = 0; index < size; ++index) {
    const int byte = assembly.pass.is_big_endian ? size - 1 - index : index;
    assembly.output.write(static_cast<std::uint8_t>(value >> std::min(8 * byte, 63)));
  }
}

void write_data(Assembly& assembly, std::span<Argument> arguments, int size) {
  for (Argument& argument : arguments) {
    if (!is_string(argument.text)) {
      write_value(assembly, evaluate(assembly, argument), size);
      continue;
    }
    assembly.budget.spend_on_text(argument.text.size() * size);
    for (const char letter : string_value(argument.text, assembly.dialect)) {
      write_value(assembly, assembly.pass.character_map[static_cast<std::uint8_t>(letter)], size);
    }
  }
}

// Emscripten 3.1.6 has no std::bit_cast.
template <typename Bits, typename Real>
std::int64_t bits_of(Real number) {
  Bits bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  return static_cast<std::int64_t>(bits);
}

}  // namespace

void reset_data_commands(Assembly& assembly) {
  assembly.pass.data_commands = {{"db", 1}, {"dw", 2}, {"dl", 3}, {"dd", 4}, {"dq", 8}};
}

void set_data_command(Assembly& assembly, const DataCommand& command) {
  std::vector<DataCommand>& commands = assembly.pass.data_commands;
  assembly.budget.spend(commands.size());
  std::erase_if(commands, [&](const DataCommand& old) { return old.name == command.name; });
  if (commands.size() == most_data_commands) {
    throw Failure(fmt::format("there can be at most {} data commands", most_data_commands));
  }
  commands.push_back(command);
}

bool try_data(Assembly& assembly, Statement& statement) {
  const std::string_view text = statement.text;
  for (const DataCommand& command : assembly.pass.data_commands) {
    const std::size_t length = command.name.size();
    if (text.size() <= length || text[length] != ' ' || !begins_with(text, command.name)) {
      continue;
    }
    if (statement.data == nullptr) {
      const ParseContext context = assembly.parsing();
      statement.data = &(context.arena.make<std::span<Argument>>() =
                             parse_arguments(text.substr(length), context));
    }
    write_data(assembly, *statement.data, command.size);
    return true;
  }
  return false;
}

void write_floats(Assembly& assembly, std::span<const Argument> arguments, bool is_double) {
  for (const Argument& argument : arguments) {
    assembly.budget.spend(4);
    const std::string text(argument.text);
    char* end = nullptr;
    if (is_double) {
      write_value(assembly, bits_of<std::uint64_t>(std::strtod(text.c_str(), &end)), 8);
    } else {
      write_value(assembly, bits_of<std::uint32_t>(std::strtof(text.c_str(), &end)), 4);
    }
    const std::string_view rest = end;
    if (rest.size() == text.size() || !(rest.empty() || rest == "f" || rest == "d")) {
      assembly.warning(fmt::format("a float is a plain number, so '{}' is ignored", rest));
    }
  }
}

void fill(Assembly& assembly, std::span<Argument> arguments) {
  const std::int64_t count = evaluate(assembly, arguments[0]);
  const std::int64_t byte = arguments.size() > 1 ? evaluate(assembly, arguments[1]) : 0;
  if (count >= 0) {
    assembly.output.fill(count, static_cast<std::uint8_t>(byte));
  } else if (assembly.pass.is_final) {
    throw Failure(fmt::format("cannot fill {} bytes", count));
  }
}

void map_characters(Assembly& assembly, std::span<Argument> arguments) {
  auto& map = assembly.pass.character_map;
  const std::int64_t first = evaluate(assembly, arguments[0]);
  const std::uint64_t value = arguments.size() > 1 ? evaluate(assembly, arguments[1]) : 0;
  const std::int64_t count = arguments.size() > 2 ? evaluate(assembly, arguments[2]) : 1;
  const auto size = static_cast<std::int64_t>(map.size());
  if (first < 0 || first >= size || count < 0 || count > size) {
    throw Failure("'map' takes a character from 0 to 255, and a length of at most 256");
  }
  assembly.budget.spend_on_text(count);
  for (std::int64_t index = 0; index < count; ++index) {
    map[(first + index) % size] = static_cast<std::int64_t>(value + index);
  }
}

}  // namespace byteyard::bass
