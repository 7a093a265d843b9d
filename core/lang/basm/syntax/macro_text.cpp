#include "core/lang/basm/syntax/macro_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "core/lang/basm/failure.h"

namespace byteyard::basm {
namespace {

int depth_change(char letter) {
  if (letter == '(' || letter == '[' || letter == '{') {
    return 1;
  }
  return letter == ')' || letter == ']' || letter == '}' ? -1 : 0;
}

// A list goes on over a line's end after a comma or its opening bracket, and before its closing
// one.
bool skip_line_ends_in_list(Scanner& scanner, char previous) {
  const Scanner::Mark line_end = scanner.mark();
  scanner.skip_line_ends();
  if (previous == ',' || depth_change(previous) > 0 || depth_change(scanner.peek()) < 0) {
    return true;
  }
  scanner.return_to(line_end);
  return false;
}

// What is inside the parentheses, if one pair encloses all of `written`.
std::optional<Excerpt> inside_parentheses(Excerpt written) {
  Scanner scanner(written);
  if (!scanner.accept('(')) {
    return std::nullopt;
  }
  const Scanner::Mark start = scanner.mark();
  for (int depth = 1; !scanner.at_end(); scanner.skip_token()) {
    depth += depth_change(scanner.peek());
    if (depth == 0) {
      const Excerpt inside = scanner.excerpt_from(start);
      scanner.skip_token();
      return scanner.at_end() ? std::optional(inside) : std::nullopt;
    }
  }
  return std::nullopt;
}

struct Placeholder {
  std::string_view text;
  std::size_t begin;
  std::size_t end;
};

std::optional<std::string> argument_for(const Placeholder& placeholder,
                                        const MacroDefinition& macro,
                                        const std::vector<std::string>& arguments) {
  const std::string_view name = placeholder.text;
  for (std::size_t index = 0; index < macro.parameters.size(); ++index) {
    if (macro.parameters[index].name == name) {
      const std::string& argument = arguments[index];
      const bool is_quoted =
          argument.size() > 1 && argument.front() == '"' && argument.back() == '"';
      return macro.parameters[index].is_raw && is_quoted ? argument.substr(1, argument.size() - 2)
                                                         : argument;
    }
  }
  if (macro.is_variadic && name == "#") {
    return std::to_string(arguments.size());
  }
  std::size_t index = 0;
  const char* name_end = name.data() + name.size();
  if (!macro.is_variadic || name.empty() ||
      std::from_chars(name.data(), name_end, index).ptr != name_end) {
    return std::nullopt;
  }
  if (index >= arguments.size()) {
    throw Failure(fmt::format("'{}' uses {{{}}}, but this call has only {} argument{}",
                              macro.name->text, name, arguments.size(),
                              arguments.size() == 1 ? "" : "s"));
  }
  return arguments[index];
}

// The original pastes a list's items without its brackets, so its macros write `[{list}]`.
bool drops_brackets(std::string_view argument, const Placeholder& placeholder,
                    std::string_view body, Dialect dialect) {
  const bool is_list = argument.starts_with('[') && argument.ends_with(']');
  const bool is_in_brackets = body.substr(0, placeholder.begin).ends_with('[') &&
                              body.substr(placeholder.end).starts_with(']');
  return is_list && (dialect == Dialect::original || is_in_brackets);
}

Excerpt paste_fields(const std::vector<MacroDefinition::Field>& fields,
                     const std::vector<std::string>& arguments, Text& text) {
  for (std::size_t index = 0; index < fields.size(); ++index) {
    const auto& [name, type, type_text, fallback] = fields[index];
    const bool is_struct = type->directive == nullptr;
    std::string value = index < arguments.size() ? arguments[index] : "";
    if (is_struct && value.starts_with('[') && value.ends_with(']')) {
      value = value.substr(1, value.size() - 2);
    }
    value = value.empty() ? fallback.content() : value;
    value = value.empty() ? (is_struct ? "(void)" : "0") : value;
    text.copy(type_text.begin, type_text.end);
    text.paste(fmt::format(" {}\n", value), type_text.begin, std::max(type_text.end, fallback.end));
  }
  return {&text, 0, static_cast<std::uint32_t>(text.content().size())};
}

}  // namespace

// parameters := [ "," ] [ "(" ] [ parameter { "," parameter } ] [ "..." ] [ ")" ]
void scan_parameters(Scanner& scanner, MacroDefinition& macro) {
  scanner.accept(',');
  const bool is_enclosed = scanner.accept('(');
  while (!scanner.at_statement_end() && scanner.peek() != ')' && !macro.is_variadic) {
    if (scanner.accept("...")) {
      macro.is_variadic = true;
    } else if (!(is_enclosed && scanner.accept_word("void"))) {
      const bool is_raw = scanner.accept("r#");
      const bool has_braces = scanner.accept('{');
      const std::string_view name = scanner.word();
      if (name.empty()) {
        scanner.fail_expecting("a parameter's name");
      }
      macro.parameters.push_back({std::string(name), is_raw});
      scanner.take(name.size());
      if (has_braces) {
        scanner.expect('}');
      }
    }
    if (!scanner.accept(',')) {
      break;
    }
  }
  if (is_enclosed) {
    scanner.expect(')');
  }
}

Excerpt scan_macro_body(Scanner& scanner, Span keyword) {
  const Scanner::Mark start = scanner.mark();
  // An ENUM may be closed by the same words.
  for (int open_blocks = 1; !scanner.at_end(); scanner.skip_token()) {
    const std::string word = lower_case(scanner.word());
    if (word == "macro" || word == "enum") {
      ++open_blocks;
    } else if (word == "endm" || word == "mend" || word == "endmacro" || word == "endenum") {
      if (--open_blocks == 0) {
        const Excerpt body = scanner.excerpt_from(start);
        scanner.skip_token();
        return body;
      }
    }
  }
  throw Failure("this MACRO has no ENDM", keyword);
}

Excerpt scan_rest_of_statement(Scanner& scanner) {
  const Scanner::Mark start = scanner.mark();
  int depth = 0;
  int open_ternaries = 0;
  for (char previous = 0; !scanner.at_end(); scanner.skip_token()) {
    if (scanner.peek() == '\n' && !(depth > 0 && skip_line_ends_in_list(scanner, previous))) {
      break;
    }
    const char letter = previous = scanner.peek();
    depth += depth_change(letter);
    if (letter == ':' && scanner.peek(1) == ':' && !scanner.is_attached() &&
        is_word_letter(scanner.peek(2))) {
      scanner.skip_token();  // `::name` leaves a module.
    } else if (letter == '?') {
      ++open_ternaries;
    } else if (letter == ':' && open_ternaries > 0) {
      --open_ternaries;
    } else if (letter == ':' && depth <= 0) {
      break;
    }
  }
  return scanner.excerpt_from(start);
}

std::vector<Excerpt> split_arguments(Excerpt written) {
  const Excerpt list = inside_parentheses(written).value_or(written);
  std::vector<Excerpt> arguments;
  if (list.begin == list.end || lower_case(list.content()) == "void") {
    return arguments;
  }
  Scanner scanner(list);
  do {
    const Scanner::Mark start = scanner.mark();
    for (int depth = 0; !scanner.at_end() && (depth > 0 || scanner.peek() != ',');) {
      depth += depth_change(scanner.peek());
      scanner.skip_token();
    }
    arguments.push_back(scanner.excerpt_from(start));
  } while (scanner.accept(','));
  return arguments;
}

Excerpt paste_arguments(const MacroDefinition& macro, const std::vector<std::string>& arguments,
                        Forest& forest) {
  if (macro.fields) {
    forest.budget.spend(steps_per_node * (1 + macro.fields->size()));
    const Text* parent = macro.fields->empty() ? nullptr : macro.fields->front().type_text.text;
    return paste_fields(*macro.fields, arguments, forest.texts.emplace_back(parent));
  }
  const std::string_view body = macro.body.content();
  const std::size_t base = macro.body.begin;
  forest.budget.spend(steps_per_node + body.size() / Budget::bytes_per_step);
  Text& text = forest.texts.emplace_back(macro.body.text);
  std::size_t copied = 0;
  for (std::size_t open = body.find('{'); open != std::string_view::npos;
       open = body.find('{', open + 1)) {
    const std::size_t close = body.find_first_of("{}\n", open + 1);
    if (close == std::string_view::npos || body[close] != '}') {
      continue;
    }
    const Placeholder placeholder{body.substr(open + 1, close - open - 1), open, close + 1};
    if (std::optional<std::string> argument = argument_for(placeholder, macro, arguments)) {
      if (drops_brackets(*argument, placeholder, body, forest.dialect)) {
        argument = argument->substr(1, argument->size() - 2);
      }
      forest.budget.spend(steps_per_node + argument->size() / Budget::bytes_per_step);
      text.copy(base + copied, base + placeholder.begin);
      text.paste(*argument, base + placeholder.begin, base + placeholder.end);
      copied = placeholder.end;
    }
  }
  text.copy(base + copied, base + body.size());
  return {&text, 0, static_cast<std::uint32_t>(text.content().size())};
}

}  // namespace byteyard::basm
