#include "core/lang/ez80asm/assemble.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/ez80asm/assembly.h"
#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

// Counting each line of a macro or an include as often as it is used.
constexpr std::size_t most_text = std::size_t{64} << 20;
constexpr std::size_t longest_statement = std::size_t{1} << 20;
constexpr std::size_t least_cost_of_line = 32;
constexpr std::size_t cost_of_mistake = 4096;

void assemble_line(Assembly& assembly, Piece text);

bool call_macro(Assembly& assembly, const Line& line) {
  const Macro* found = assembly.macros.find(lower_case(line.operation.text));
  if (found == nullptr) {
    return false;
  }
  const Macro& macro = *found;
  const std::vector<Piece> arguments = split_list(line.operands);
  if (arguments.size() != macro.parameters.size()) {
    line.statement.fail(fmt::format("'{}' takes {} argument{}, not {}", line.operation.text,
                                    macro.parameters.size(),
                                    macro.parameters.size() == 1 ? "" : "s", arguments.size()));
  }
  descend(assembly, line, fmt::format("in macro '{}', called here", line.operation.text), true,
          [&] {
            for (const Piece& body_line : macro.lines) {
              // Each parameter may grow by the length of all the arguments.
              assembly.text_read +=
                  line.operands.text.size() * body_line.text.size() / least_cost_of_line;
              assemble_line(
                  assembly,
                  {assembly.text_read > most_text ? "" : macro.expand(body_line.text, arguments),
                   body_line.span});
            }
          });
  return true;
}

void record(Assembly& assembly, const Line& line, Piece text) {
  const std::string name = directive_name(line.operation);
  if (name == "endmacro") {
    assembly.recording = nullptr;
  } else if (name == "macro") {
    line.statement.fail("a macro cannot be defined inside another");
  } else {
    assembly.recording->lines.push_back(text);
  }
}

// A label that cannot be defined does not keep its line from taking its room.
void define_label(Assembly& assembly, const Line& line) {
  try {
    assembly.labels.declare(line.label).value = assembly.output.here();
  } catch (const Failure& failure) {
    assembly.context.diagnostics.error(assembly.origin(failure.span), failure.message);
  }
}

void assemble_statement(Assembly& assembly, const Line& line) {
  if (!line.label.empty() && directive_name(line.operation) != "equ") {
    define_label(assembly, line);
  }
  if (line.operation.empty() || assemble_condition(assembly, line) ||
      assemble_instruction(assembly, line) || assemble_directive(assembly, line) ||
      call_macro(assembly, line)) {
    return;
  }
  const std::string next = directive_name(split_line(line.operands).operation);
  const bool lacks_colon = line.label.empty() && (next.empty() || next == "equ" ||
                                                  isa::z80::find_mnemonic(next, assembly.cpu));
  line.operation.fail(
      {fmt::format("unknown instruction, directive or macro '{}'{}", line.operation.text,
                   lacks_colon ? "; a label ends in a colon" : ""),
       unknown_operation(line.operation.text)});
}

void assemble_line(Assembly& assembly, Piece text) {
  assembly.text_read += least_cost_of_line + text.text.size();
  if (assembly.text_read > most_text) {
    throw Fatal(
        fmt::format(
            "the build stopped at its limit of {} MiB of text, with macros and includes expanded",
            most_text >> 20),
        assembly.origin(text.span));
  }
  try {
    const Line line = split_line(text);
    if (line.statement.text.size() > longest_statement) {
      line.operation.fail("a statement has at most 1 MiB of text");
    }
    if (assembly.recording != nullptr) {
      record(assembly, line, text);
    } else if (!assembly.conditions.empty() && !assembly.conditions.back().is_taken) {
      assemble_condition(assembly, line);
    } else {
      assemble_statement(assembly, line);
    }
  } catch (const Failure& failure) {
    assembly.text_read += cost_of_mistake;
    assembly.context.diagnostics.error(assembly.origin(failure.span), failure.message);
  } catch (Fatal& fatal) {
    if (fatal.origin == Origin{}) {
      fatal.origin = assembly.origin(split_line(text).statement.span);
    }
    throw;
  }
}

void define_from_command_line(Assembly& assembly) {
  std::string text;
  for (const auto& [name, value] : assembly.context.options.definitions) {
    text += fmt::format("{}: equ {}\n", name, value.empty() ? "1" : value);
  }
  const Labels::Scope scope = assembly.labels.enter(false);
  assemble_file(assembly, assembly.context.sources.add("<command line>", std::move(text)));
  assembly.labels.leave(scope);
}

}  // namespace

void assemble_file(Assembly& assembly, const SourceFile& file) {
  const std::string_view text = file.text;
  for (const std::size_t begin : file.line_starts) {
    const std::size_t end = std::min(text.find('\n', begin), text.size());
    assemble_line(assembly, {text.substr(begin, end - begin), file.span(begin, end)});
  }
  if (const Macro* open = std::exchange(assembly.recording, nullptr)) {
    assembly.context.diagnostics.error(assembly.origin(open->definition),
                                       "this MACRO has no ENDMACRO");
  }
}

void descend(Assembly& assembly, const Line& line, std::string description, bool is_macro,
             const std::function<void()>& work) {
  const Origin from = assembly.origin(line.statement.span);
  const Budget::Nesting nesting(assembly.budget, from);
  const Labels::Scope outer = assembly.labels.enter(is_macro);
  assembly.expansion =
      assembly.context.sources.add_expansion({std::move(description), from, is_macro});
  work();
  assembly.expansion = from.expansion;
  assembly.labels.leave(outer);
}

Program assemble(const BuildContext& context, const SourceFile& source, const Settings& settings) {
  Diagnostics& diagnostics = context.diagnostics;
  Assembly assembly{context,
                    settings,
                    {diagnostics, static_cast<std::int32_t>(settings.origin), settings.fill},
                    settings.is_adl};
  try {
    define_from_command_line(assembly);
    assemble_file(assembly, source);
  } catch (const Fatal& fatal) {
    diagnostics.fatal(fatal.origin, fatal.message);
    return {};
  }
  for (const Condition& condition : assembly.conditions) {
    diagnostics.error(condition.opened_at, "this IF has no ENDIF");
  }
  Program program = assembly.output.finish();
  program.symbols = assembly.labels.exported();
  if (context.wants_declarations()) {
    program.declarations = assembly.labels.locals();
    for (const auto& [name, macro] : assembly.macros) {
      program.declarations.push_back({name, Declaration::Kind::macro, macro.definition,
                                      std::nullopt,
                                      std::string(context.sources.text_of(macro.definition))});
    }
  }
  return program;
}

}  // namespace byteyard::ez80asm
