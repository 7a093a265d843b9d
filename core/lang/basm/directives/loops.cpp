#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

// Runs a loop's body, a turn at a time, with its counter bound.
class Loop {
 public:
  Loop(Assembly& assembly, const Command& command)
      : assembly_(assembly),
        command_(command),
        counter_(command.target != nullptr ? evaluate_name(assembly, *command.target) : nullptr) {}

  // False once the loop must end, because a RETURN or a BREAK has left it.
  bool turn(const Value& counter = {}) {
    assembly_.budget.spend(1);
    const Entered entered(assembly_, {Frame::Kind::loop, command_.span, {}, nullptr, ++turns_});
    if (counter_ != nullptr) {
      assembly_.pass.bindings.emplace_back(counter_, counter);
    }
    run(assembly_, *command_.body);
    return assembly_.pass.flow == Flow::onward;
  }

 private:
  Assembly& assembly_;
  const Command& command_;
  const Name* counter_;
  std::int64_t turns_ = 0;
};

void read_more_values(Parser& parser, Command& command, std::size_t most) {
  while (command.arguments.size() < most && parser.scanner().accept(',')) {
    command.arguments.push_back(parser.expressions().expression());
  }
}

// REPEAT count [, counter [, first [, step]]], or REPEAT alone before an UNTIL.
void read_repeat(Parser& parser, Command& command) {
  if (parser.scanner().at_statement_end()) {
    return;
  }
  command.arguments.push_back(parser.expressions().expression());
  if (parser.scanner().accept(',')) {
    command.target = parser.expressions().name();
    read_more_values(parser, command, 3);
  }
}

void run_until(Assembly& assembly, const Command& command) {
  Loop loop(assembly, command);
  while (loop.turn() && !evaluate_boolean(assembly, *command.arguments.front()).value_or(true)) {
  }
}

constexpr Directive repeat_until{.names = "repeat", .run = run_until};

void read_repeat_body(Parser& parser, Command& command) {
  command.body = &parser.block("rend endr endrep endrepeat until");
  if (!command.arguments.empty() || parser.accept_one_of("until").empty()) {
    parser.close(command);
    return;
  }
  command.directive = &repeat_until;
  command.arguments = {parser.value_or_unknown([&] { return parser.expressions().expression(); })};
}

void run_repeat(Assembly& assembly, const Command& command) {
  if (command.arguments.empty()) {
    throw Failure("REPEAT needs a count, or an UNTIL at its end");
  }
  const std::int32_t count = evaluate_integer(assembly, *command.arguments.front()).value_or(0);
  Value counter = argument_or(assembly, command, 1, assembly.pass.first_count);
  const Value step = argument_or(assembly, command, 2, assembly.pass.count_step);
  Loop loop(assembly, command);
  for (std::int32_t done = 0; done < count && loop.turn(counter); ++done) {
    counter = apply(Operator::add, counter, step);
  }
}

void set_starting_index(Assembly& assembly, const Command& command) {
  assembly.pass.first_count = argument_or(assembly, command, 0, Value::integer(1));
  assembly.pass.count_step = argument_or(assembly, command, 1, Value::integer(1));
}

void run_while(Assembly& assembly, const Command& command) {
  Loop loop(assembly, command);
  while (evaluate_boolean(assembly, *command.arguments.front()).value_or(false) && loop.turn()) {
  }
}

// FOR counter, first, last [, step]
void read_for(Parser& parser, Command& command) {
  command.target = parser.expressions().name();
  read_more_values(parser, command, 3);
  if (command.arguments.size() < 2) {
    parser.scanner().fail_expecting("', first, last'");
  }
}

void run_for(Assembly& assembly, const Command& command) {
  Value counter = evaluate(assembly, *command.arguments[0]);
  const Value last = evaluate(assembly, *command.arguments[1]);
  const Value step = argument_or(assembly, command, 2, Value::integer(1));
  if (!counter.is_known() || !last.is_known() || !step.is_known()) {
    return;
  }
  if (step.to_real() == 0) {
    throw Failure("with a step of 0 this loop would never end", command.arguments[2]->span);
  }
  Loop loop(assembly, command);
  while (!(step.to_real() > 0 ? is_less(last, counter) : is_less(counter, last)) &&
         loop.turn(counter)) {
    counter = apply(Operator::add, counter, step);
  }
}

void run_iterate(Assembly& assembly, const Command& command) {
  Loop loop(assembly, command);
  for (const Expression* value : command.arguments) {
    if (!loop.turn(evaluate(assembly, *value))) {
      return;
    }
  }
}

void run_iterate_in(Assembly& assembly, const Command& command) {
  const Value list = evaluate(assembly, *command.arguments.front());
  if (!list.is_known()) {
    return;
  }
  Loop loop(assembly, command);
  for (const Value& item : list.items()) {
    if (!loop.turn(item)) {
      return;
    }
  }
}

constexpr std::string_view iterate_closers = "iend endi enditer enditerate";
constexpr Directive iterate_in{
    .names = "iterate", .run = run_iterate_in, .closers = iterate_closers};

// ITERATE counter, value, ...  or  ITERATE counter IN list
void read_iterate(Parser& parser, Command& command) {
  command.target = parser.expressions().name();
  if (parser.scanner().accept_word("in")) {
    command.directive = &iterate_in;
    command.arguments = {parser.expressions().expression()};
  } else {
    parser.scanner().expect(',');
    parser.values(command);
  }
}

constexpr auto loop_table = std::to_array<Directive>({
    {.names = "repeat rep rept",
     .run = run_repeat,
     .closers = "rend endr endrep endrepeat",
     .read_arguments = read_repeat,
     .read_body = read_repeat_body},
    {"startingindex", set_starting_index, 0, 2},
    {.names = "while", .run = run_while, .fewest = 1, .most = 1, .closers = "wend endw endwhile"},
    {.names = "for",
     .run = run_for,
     .fewest = 1,
     .closers = "endfor fend endf",
     .read_arguments = read_for},
    {.names = "iterate iter",
     .run = run_iterate,
     .fewest = 1,
     .closers = iterate_closers,
     .read_arguments = read_iterate},
    {.names = "rend endr endrep endrepeat until wend endw endwhile endfor fend endf"},
    {.names = iterate_closers},
});

}  // namespace

std::span<const Directive> loop_directives() {
  return loop_table;
}

}  // namespace byteyard::basm
