#include <fmt/format.h>

#include <array>

#include "core/formats/cpc/basic.h"
#include "core/formats/cpc/format_error.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

// A program in Locomotive BASIC. Its arguments are the symbols that its lines may name in braces.
// Its body has a command for each line, whose argument is the text, and one for HIDE_LINES.
namespace byteyard::basm {
namespace {

void read_symbols(Parser& parser, Command& command) {
  while (parser.expressions().at_name()) {
    command.arguments.push_back(parser.expressions().plain_name());
    parser.scanner().accept(',');
  }
}

void read_program(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  Block& lines = parser.forest().blocks.emplace_back();
  for (scanner.skip_line_ends(); !scanner.at_end() && lower_case(scanner.word()) != "endlocomotive";
       scanner.skip_line_ends()) {
    const Scanner::Mark start = scanner.mark();
    Command line;
    if (scanner.accept_word("hide_lines")) {
      line.directive = command.directive;
      parser.rest_of_statement([&] { parser.values(line); });
    } else {
      const std::string_view text = scanner.rest().substr(0, scanner.rest().find('\n'));
      scanner.take(text.size());
      line.arguments = {parser.forest().literal(Value::string(std::string(text)), {})};
    }
    lines.emplace_back(scanner.span_from(start), std::move(line));
  }
  command.body = &lines;
  parser.close(command);
}

// An address is pasted in hexadecimal, whose token has one size whatever its value.
std::string with_symbols(Assembly& assembly, const Command& command, std::string text) {
  for (const Expression* symbol : command.arguments) {
    const std::string placeholder = fmt::format("{{{}}}", symbol->name->text);
    for (std::size_t at = 0; (at = text.find(placeholder)) != std::string::npos;) {
      assembly.budget.spend(text.size());
      const std::int32_t value = evaluate_integer(assembly, *symbol).value_or(0);
      text.replace(at, placeholder.size(), fmt::format("&{:X}", value & 0xFFFF));
    }
  }
  return text;
}

void write_program(Assembly& assembly, const Command& command) {
  std::vector<cpc::BasicLine> lines;
  std::vector<std::uint16_t> hidden;
  for (const Statement& statement : *command.body) {
    const auto& line = std::get<Command>(statement.content);
    assembly.budget.spend(Budget::steps_per_message);
    if (line.directive != nullptr) {
      for (const Expression* number : line.arguments) {
        hidden.push_back(
            static_cast<std::uint16_t>(evaluate_integer(assembly, *number).value_or(0)));
      }
      continue;
    }
    try {
      lines.push_back(
          cpc::tokenise(with_symbols(assembly, command, line.arguments[0]->value.to_text())));
    } catch (const cpc::FormatError& error) {
      assembly.reporter.error(statement.span, error.what());
    }
  }
  if (!assembly.memory.is_placed()) {
    assembly.memory.set_origin(cpc::basic_address, cpc::basic_address);
  }
  assembly.pass.outputs.is_basic = assembly.memory.source_map().entries().empty();
  emit(assembly, cpc::join_lines(lines, hidden), command.span);
}

constexpr auto locomotive_table = std::to_array<Directive>({
    {.names = "locomotive",
     .run = write_program,
     .closers = "endlocomotive",
     .read_arguments = read_symbols,
     .read_body = read_program},
    {"endlocomotive"},
});

}  // namespace

std::span<const Directive> locomotive_directives() {
  return locomotive_table;
}

}  // namespace byteyard::basm
