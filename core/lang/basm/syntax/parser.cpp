#include "core/lang/basm/syntax/parser.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/messages.h"
#include "core/lang/basm/syntax/instruction_parser.h"
#include "core/lang/basm/syntax/literals.h"
#include "core/lang/basm/syntax/macro_text.h"
#include "core/lang/basm/syntax/precedence.h"
#include "core/lang/basm/word_list.h"

namespace byteyard::basm {
namespace {

// `=`, or with an operator `+=` and its like.
struct AssignmentSign {
  std::optional<Operator> operation;
};

std::optional<AssignmentSign> scan_assignment_sign(Scanner& scanner) {
  const Scanner::Mark start = scanner.mark();
  AssignmentSign sign;
  if (scanner.peek() != '=' && !is_letter(scanner.peek())) {
    sign.operation = scan_binary_operator(scanner);
  }
  if (scanner.peek(1) != '=' && scanner.accept('=')) {
    return sign;
  }
  scanner.return_to(start);
  return std::nullopt;
}

}  // namespace

const Block& parse(Excerpt source, Forest& forest, std::size_t expected) {
  return Parser(source, forest).block("", expected);
}

const Block& Parser::block(std::string_view enders, std::size_t expected) {
  const Budget::Nesting nesting(forest_.budget);
  Block& statements = forest_.blocks.emplace_back();
  statements.reserve(expected);
  Block* const outer = std::exchange(block_, &statements);
  enders_.push_back(enders);
  while (true) {
    while (scanner_.accept('\n') || scanner_.accept(':')) {
    }
    if (scanner_.at_end() || at_block_end()) {
      break;
    }
    const Scanner::Mark start = scanner_.mark();
    try {
      forest_.budget.spend(steps_per_node);
      statement();
    } catch (const Failure& failure) {
      recover(failure, start);
    } catch (Fatal& fatal) {
      if (fatal.origin == Origin{}) {
        fatal.origin.span = scanner_.span_here();
      }
      throw;
    }
  }
  enders_.pop_back();
  block_ = outer;
  return statements;
}

bool Parser::at_block_end() {
  if (enders_.size() == 1) {
    return false;
  }
  const Name& word = next_word();
  return word.directive != nullptr && word.directive->run == nullptr && !is_used_as_name(word) &&
         std::any_of(enders_.rbegin(), enders_.rend(),
                     [&](std::string_view enders) { return has_word(enders, word.lower); });
}

std::string_view Parser::accept_one_of(std::string_view words) {
  const Name& word = next_word();
  if (!has_word(words, word.lower)) {
    return {};
  }
  scanner_.take(word.text.size());
  return word.lower;
}

void Parser::close(const Command& command) {
  const Directive& directive = *command.directive;
  if (accept_one_of(directive.closers).empty()) {
    block_->emplace_back(
        command.span,
        Mistake{fmt::format("this {} has no {}", upper_case(first_word(directive.names)),
                            upper_case(first_word(directive.closers))),
                command.span});
  }
}

// statement := instruction | directive | named
void Parser::statement() {
  const Name& word = next_word();
  if ((!word.is_instruction && word.directive == nullptr) || is_used_as_name(word)) {
    named_statement();
  } else if (word.is_instruction) {
    InstructionParser(scanner_, forest_).parse(*block_, word);
    expect_statement_end();
  } else {
    directive(word, nullptr, scanner_.mark());
  }
}

// Sources call labels `print` or `text`. That is clear enough when an assignment follows, or a
// colon where the directive would need arguments.
bool Parser::is_used_as_name(const Name& keyword) const {
  const char attached = scanner_.peek(keyword.text.size());
  if (keyword.is_instruction) {
    return attached == '{';
  }
  const Directive& directive = *keyword.directive;
  if ((directive.follows_name && directive.read_body == nullptr) ||
      (attached == ':' && directive.fewest > 0) ||
      (attached == '{' && directive.read_arguments == nullptr)) {
    return true;
  }
  Scanner after = scanner_;
  after.take(keyword.text.size());
  return (after.peek() == '=' && after.peek(1) != '=') || after.accept_word("equ");
}

// named := name [ ":" ] ( "=" value | "equ" value | ... ) | name ":" | name rest
void Parser::named_statement() {
  const Scanner::Mark start = scanner_.mark();
  if (!expressions_.at_name()) {
    scanner_.fail_expecting("an instruction, a directive or a label");
  }
  const Expression* name = expressions_.name();
  if (name->kind == Expression::Kind::symbol && looks_like_number(name->name->text)) {
    const std::string message =
        fmt::format("'{}' reads as a hexadecimal number wherever it is used", name->name->text);
    block_->emplace_back(name->span, Mistake{message, name->span, true});
  }
  const bool has_colon = scanner_.is_attached() && scanner_.accept(':');
  if (assignment(name, start)) {
    return;
  }
  const Name& next = next_word();
  if (takes_name_before_it(next)) {
    directive(next, name, start);
  } else if (has_colon && scanner_.peek() == '#') {
    const Excerpt rest = scan_rest_of_statement(scanner_);
    block_->emplace_back(scanner_.span_from(start), Word{name, rest, true});
  } else if (has_colon || (next.directive != nullptr && next.directive->shapes_blocks())) {
    block_->emplace_back(name->span, Label{name});
  } else {
    const Excerpt rest = scan_rest_of_statement(scanner_);
    block_->emplace_back(scanner_.span_from(start), Word{name, rest});
  }
}

bool Parser::assignment(const Expression* name, Scanner::Mark start) {
  const std::optional<AssignmentSign> sign = scan_assignment_sign(scanner_);
  if (!sign) {
    return false;
  }
  // A name whose value is mistyped still exists, which spares an error at each use.
  const Expression* value = value_or_unknown([&] {
    const Expression* right = expressions_.expression();
    return sign->operation ? forest_.binary(*sign->operation, name, right) : right;
  });
  const Span span = scanner_.span_from(start);
  block_->emplace_back(span, Command{find_directive("set"), name, {value}, nullptr, nullptr, span});
  return true;
}

// `name set 3` assigns, but `name set 3,a` is a label and an instruction.
bool Parser::takes_name_before_it(const Name& keyword) const {
  if (keyword.directive == nullptr || !keyword.directive->follows_name) {
    return false;
  }
  Scanner after = scanner_;
  after.take(keyword.text.size());
  // Alone, `next` is a common label's name, and here a macro's argument.
  if (keyword.lower == "next" && (after.at_statement_end() || after.peek() == ',')) {
    return false;
  }
  return !keyword.is_instruction || split_arguments(scan_rest_of_statement(after)).size() < 2;
}

void Parser::directive(const Name& keyword, const Expression* target, Scanner::Mark start) {
  const Directive& directive = *keyword.directive;
  if (directive.run == nullptr) {
    throw Failure(fmt::format("this {} belongs to no open block", upper_case(keyword.text)),
                  scanner_.span_here());
  }
  scanner_.take(keyword.text.size());
  Command command{&directive, target};
  const bool is_sound = rest_of_statement([&] {
    if (directive.read_arguments != nullptr) {
      directive.read_arguments(*this, command);
    } else {
      values(command);
      check_count(command, keyword, scanner_.span_from(start));
    }
  });
  command.span = scanner_.span_from(start);
  if (directive.read_body != nullptr) {
    directive.read_body(*this, command);
  } else if (!directive.closers.empty()) {
    command.body = &block(directive.closers);
    close(command);
  }
  if (is_sound) {
    block_->emplace_back(command.span, std::move(command));
  } else if (target != nullptr && directive.most == 1) {
    command.arguments = {forest_.literal({}, command.span)};
    block_->emplace_back(command.span, std::move(command));
  }
}

const Block& Parser::map_entry(const Expression* name, Span span) {
  block_ = &forest_.blocks.emplace_back();
  scanner_.take(1);
  const Expression* size = value_or_unknown([&] { return expressions_.expression(); });
  block_->emplace_back(span, Command{&map_entry_directive(), name, {size}, nullptr, nullptr, span});
  return *block_;
}

void Parser::values(Command& command) {
  if (scanner_.at_statement_end() &&
      !(command.directive != nullptr && command.directive->fewest > 0 && expressions_.at_name())) {
    return;
  }
  do {
    command.arguments.push_back(expressions_.expression());
  } while (scanner_.accept(','));
}

void Parser::check_count(const Command& command, const Name& keyword, Span span) const {
  const Directive& directive = *command.directive;
  const auto count = static_cast<int>(command.arguments.size());
  if (scanner_.at_statement_end() && (count < directive.fewest || count > directive.most)) {
    throw Failure(wrong_count(upper_case(keyword.text), directive.fewest, directive.most, count),
                  span);
  }
}

void Parser::expect_statement_end() {
  if (!scanner_.at_statement_end()) {
    scanner_.fail_expecting("the end of the statement");
  }
}

void Parser::recover(const Failure& failure, Scanner::Mark start) {
  forest_.budget.spend(Budget::steps_per_message);
  // All that follows a comment with no end is that comment.
  if (scanner_.rest().starts_with("/*")) {
    scanner_.take(scanner_.rest().size());
  } else {
    scanner_.return_to(start);
    scan_rest_of_statement(scanner_);
  }
  const Span span = failure.span == Span{} ? scanner_.span_from(start) : failure.span;
  block_->emplace_back(span, Mistake{failure.message, span});
}

}  // namespace byteyard::basm
