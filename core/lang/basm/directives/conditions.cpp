#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/word_list.h"

// IF and SWITCH. The body of each is its branches; a branch with no argument is ELSE or DEFAULT.
namespace byteyard::basm {
namespace {

constexpr std::string_view tests = "if ifnot ifdef ifndef ifused ifexist ifnused";
constexpr std::string_view later_branches =
    "else elseif elseifnot elseifdef elseifndef elseifused elseifexist elseifnused";
constexpr std::string_view if_enders =
    "endif else elseif elseifnot elseifdef elseifndef elseifused elseifexist elseifnused";
constexpr std::string_view switch_enders = "endswitch ends case default";

// `test` is one of `tests`.
const Expression* read_condition(Parser& parser, std::string_view test) {
  using Kind = Expression::Kind;
  Forest& forest = parser.forest();
  const Expression* condition =
      test == "if" || test == "ifnot"
          ? parser.expressions().expression()
          : forest.wrap(test.ends_with("def") ? Kind::is_defined : Kind::is_used,
                        parser.expressions().name());
  return test.starts_with("ifn") ? forest.wrap(Kind::unary, condition, Operator::logical_not)
                                 : condition;
}

void read_first_condition(Parser& parser, Command& command) {
  command.arguments = {read_condition(parser, first_word(command.directive->names))};
}

void add_branch(Parser& parser, Block& branches, std::vector<const Expression*> arguments,
                std::string_view enders) {
  const Block& body = parser.block(enders);
  branches.emplace_back(Span{}, Command{.arguments = std::move(arguments), .body = &body});
}

void read_if_branches(Parser& parser, Command& command) {
  Block& branches = parser.forest().blocks.emplace_back();
  add_branch(parser, branches, command.arguments, if_enders);
  for (std::string_view word; !(word = parser.accept_one_of(later_branches)).empty();) {
    const std::string_view test = word == "else" ? parser.accept_one_of(tests) : word.substr(4);
    if (test.empty()) {
      add_branch(parser, branches, {}, command.directive->closers);
      break;
    }
    add_branch(parser, branches,
               {parser.value_or_unknown([&] { return read_condition(parser, test); })}, if_enders);
  }
  command.body = &branches;
  parser.close(command);
}

void run_if(Assembly& assembly, const Command& command) {
  for (const Statement& statement : *command.body) {
    const auto& branch = std::get<Command>(statement.content);
    assembly.budget.spend(1);
    if (branch.arguments.empty() ||
        evaluate_boolean(assembly, *branch.arguments.front()).value_or(false)) {
      run(assembly, *branch.body);
      return;
    }
  }
}

void read_cases(Parser& parser, Command& command) {
  Block& branches = parser.forest().blocks.emplace_back();
  const Block& stray = parser.block(switch_enders);
  for (std::string_view word; !(word = parser.accept_one_of("case default")).empty();) {
    std::vector<const Expression*> value;
    if (word == "case") {
      value = {parser.value_or_unknown([&] { return parser.expressions().expression(); })};
    }
    add_branch(parser, branches, value, switch_enders);
  }
  command.body = &branches;
  parser.close(command);
  if (!stray.empty()) {
    throw Failure("this comes before the SWITCH's first CASE", stray.front().span);
  }
}

// As in C, a case runs on into the next until a BREAK.
void run_switch(Assembly& assembly, const Command& command) {
  const Value value = evaluate(assembly, *command.arguments.front());
  bool is_entered = false;
  for (const Statement& statement : *command.body) {
    const auto& branch = std::get<Command>(statement.content);
    assembly.budget.spend(value.size());
    is_entered = is_entered || branch.arguments.empty() ||
                 (value.is_known() && evaluate(assembly, *branch.arguments.front()) == value);
    if (is_entered) {
      ++assembly.pass.open_switches;
      run(assembly, *branch.body);
      --assembly.pass.open_switches;
    }
    if (assembly.pass.flow != Flow::onward) {
      break;
    }
  }
  if (assembly.pass.flow == Flow::leave_switch) {
    assembly.pass.flow = Flow::onward;
  }
}

void run_break(Assembly& assembly, const Command& /*command*/) {
  if (assembly.pass.open_switches == 0) {
    throw Failure("BREAK belongs in a SWITCH");
  }
  assembly.pass.flow = Flow::leave_switch;
}

constexpr Directive condition(std::string_view names) {
  return {.names = names,
          .run = run_if,
          .fewest = 1,
          .closers = "endif",
          .read_arguments = read_first_condition,
          .read_body = read_if_branches};
}

constexpr auto condition_table = std::to_array<Directive>({
    condition("if"),
    condition("ifnot"),
    condition("ifdef"),
    condition("ifndef"),
    condition("ifused ifexist"),
    condition("ifnused"),
    {.names = if_enders},
    {.names = "switch",
     .run = run_switch,
     .fewest = 1,
     .most = 1,
     .closers = "endswitch ends",
     .read_body = read_cases},
    {.names = switch_enders},
    {.names = "break", .run = run_break},
});

}  // namespace

std::span<const Directive> condition_directives() {
  return condition_table;
}

}  // namespace byteyard::basm
