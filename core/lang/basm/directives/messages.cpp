#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/calls.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/values/format.h"

namespace byteyard::basm {
namespace {

constexpr std::size_t most_printed = std::size_t{4} << 20;

void read_printed(Parser& parser, Command& command) {
  if (parser.scanner().at_statement_end() && command.directive->fewest == 0) {
    return;
  }
  do {
    command.arguments.push_back(parser.expressions().printed_expression());
  } while (parser.scanner().accept(','));
}

std::string joined(Assembly& assembly, std::span<const Expression* const> parts) {
  std::string text;
  for (const Expression* part : parts) {
    const Value value = evaluate(assembly, *part);
    assembly.budget.spend(steps_per_node + cost_of(value));
    text += to_string(value);
  }
  return text;
}

void print(Assembly& assembly, const Command& command) {
  const std::string line = joined(assembly, command.arguments);
  if (assembly.reporter.is_muted) {
    return;
  }
  if (assembly.pass.printed.size() + line.size() > most_printed) {
    throw Fatal(fmt::format("the build stopped after printing {} MiB", most_printed >> 20));
  }
  assembly.pass.printed += line + '\n';
}

// ": 300 < 256 is false", for a comparison whose sides are worth showing.
std::string comparison_shown(Assembly& assembly, const Expression& condition) {
  const Operator operation = condition.operation;
  if (condition.kind != Expression::Kind::binary || operation < Operator::less ||
      operation > Operator::not_equal) {
    return "";
  }
  const Value left = evaluate(assembly, *condition.left);
  const Value right = evaluate(assembly, *condition.right);
  return fmt::format(" ({} {} {} is false)", brief(left), sign_of(operation), brief(right));
}

void check_assertion(Assembly& assembly, const Command& command) {
  const Expression& condition = *command.arguments.front();
  if (evaluate_boolean(assembly, condition).value_or(true)) {
    return;
  }
  const std::string reason = joined(assembly, std::span(command.arguments).subspan(1));
  assembly.reporter.error(condition.span,
                          fmt::format("assertion failed{}{}{}", reason.empty() ? "" : ": ", reason,
                                      comparison_shown(assembly, condition)));
}

void fail(Assembly& assembly, const Command& command) {
  assembly.reporter.error(command.span, command.arguments.empty()
                                            ? "FAIL was reached"
                                            : joined(assembly, command.arguments));
}

void warn(Assembly& assembly, const Command& command) {
  assembly.reporter.warning(command.span, command.arguments.empty()
                                              ? "WARNING was reached"
                                              : joined(assembly, command.arguments));
}

// The original prints these at each pass, to show its work. Here only the last pass prints.
void read_control(Parser& parser, Command& command) {
  if (parser.accept_one_of("print_parse print_any_pass").empty()) {
    parser.scanner().fail_expecting("PRINT_PARSE or PRINT_ANY_PASS");
  }
  parser.scanner().expect(',');
  read_printed(parser, command);
}

void read_pass_limit(Parser& parser, Command& command) {
  if (!parser.scanner().accept_word("set_max_nb_of_passes")) {
    parser.scanner().fail_expecting("SET_MAX_NB_OF_PASSES");
  }
  parser.scanner().expect('=');
  command.arguments = {parser.expressions().expression()};
}

// The original saves time by not running such a block again. Here it is only held to its word.
void limit_passes(Assembly& assembly, const Command& command) {
  const std::int32_t passes = evaluate_integer(assembly, *command.arguments.front()).value_or(2);
  const std::uint64_t guesses = assembly.symbols.guess_count();
  run(assembly, *command.body);
  if (passes < 2 && assembly.symbols.guess_count() != guesses) {
    throw Failure("this block uses a symbol from further down, so it needs more than one pass");
  }
}

constexpr auto message_table = std::to_array<Directive>({
    {.names = "print", .run = print, .fewest = 1, .read_arguments = read_printed},
    {.names = "assert", .run = check_assertion, .fewest = 1, .read_arguments = read_printed},
    {.names = "fail", .run = fail, .read_arguments = read_printed},
    {.names = "warning", .run = warn, .read_arguments = read_printed},
    {.names = "asmcontrol", .run = print, .fewest = 1, .read_arguments = read_control},
    {.names = "asmcontrolenv",
     .run = limit_passes,
     .fewest = 1,
     .closers = "endasmcontrolenv enda",
     .read_arguments = read_pass_limit},
    {"endasmcontrolenv enda"},
    // The original waits for Enter here, which a build at each keystroke cannot.
    {"pause", [](Assembly& /*assembly*/, const Command& /*command*/) {}},
});

}  // namespace

std::span<const Directive> message_directives() {
  return message_table;
}

}  // namespace byteyard::basm
