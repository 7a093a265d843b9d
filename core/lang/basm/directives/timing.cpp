#include <array>

#include "core/lang/basm/assembler/duration.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

void start_ticker(Assembly& assembly, const Command& command) {
  if (const Name* name = evaluate_name(assembly, *command.target)) {
    assembly.pass.tickers.push_back({name, command.target->span, assembly.pass.timed_code.size()});
  }
}

void stop_ticker(Assembly& assembly, const Command& /*command*/) {
  Pass& pass = assembly.pass;
  if (pass.tickers.empty()) {
    throw Failure("this TICKER STOP has no TICKER START");
  }
  const Ticker ticker = pass.tickers.back();
  pass.tickers.pop_back();
  const auto code = std::span(pass.timed_code).subspan(ticker.first_byte);
  assembly.budget.spend(steps_per_node * code.size());
  Value duration;
  try {
    duration = Value::integer(duration_of(code));
  } catch (const Failure& failure) {
    assembly.reporter.report(failure, ticker.span);
  }
  assembly.symbols.define(*ticker.name, duration, Role::constant, ticker.span);
}

constexpr Directive ticker_stop{.names = "ticker", .run = stop_ticker};

// TICKER START name, or TICKER STOP [name]
void read_ticker(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  if (scanner.accept_word("stop")) {
    command.directive = &ticker_stop;
  } else if (!scanner.accept_word("start")) {
    scanner.fail_expecting("START or STOP");
  }
  scanner.accept(',');
  if (command.directive != &ticker_stop || !scanner.at_statement_end()) {
    command.target = parser.expressions().name();
  }
}

constexpr auto timing_table = std::to_array<Directive>({
    {.names = "ticker", .run = start_ticker, .fewest = 1, .read_arguments = read_ticker},
});

}  // namespace

std::span<const Directive> timing_directives() {
  return timing_table;
}

}  // namespace byteyard::basm
