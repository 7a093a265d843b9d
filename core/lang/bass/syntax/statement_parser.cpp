#include "core/lang/bass/syntax/statement_parser.h"

#include <fmt/format.h>

#include <array>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/expression_parser.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t any_number = 1 << 30;
constexpr std::optional<Dialect> both;

struct Keyword {
  std::string_view word;
  Kind kind;
  std::optional<Dialect> dialect;
  std::size_t fewest = 0;  // Of a command's arguments.
  std::size_t most = 0;
};

constexpr auto keywords = std::to_array<Keyword>({
    {"constant", Kind::constant, both},
    {"variable", Kind::variable, both},
    {"define", Kind::define, both},
    {"evaluate", Kind::evaluate, both},
    {"expression", Kind::expression, Dialect::v18},
    {"macro", Kind::macro, both},
    {"inline", Kind::macro, Dialect::v18},
    {"scope", Kind::scope, Dialect::v14},
    {"namespace", Kind::scope, Dialect::v18},
    {"function", Kind::function, Dialect::v18},
    {"if", Kind::condition, both},
    {"while", Kind::loop, both},
    {"exit", Kind::exit, Dialect::v18},
    {"arch", Kind::architecture, both, 1, 1},
    {"architecture", Kind::architecture, Dialect::v18, 1, 1},
    {"instrument", Kind::instrument, both, 1, 1},
    {"endian", Kind::endian, both, 1, 1},
    {"output", Kind::output, both, 1, 2},
    {"origin", Kind::origin, both, 1, 1},
    {"base", Kind::base, both, 1, 1},
    {"ds", Kind::skip, Dialect::v18, 1, 1},
    {"pushvar", Kind::push, Dialect::v14, 1, any_number},
    {"pullvar", Kind::pull, Dialect::v14, 1, any_number},
    {"enqueue", Kind::push, Dialect::v18, 1, any_number},
    {"dequeue", Kind::pull, Dialect::v18, 1, any_number},
    {"insert", Kind::insert, both, 1, 4},
    {"delete", Kind::remove, Dialect::v18, 1, 1},
    {"copy", Kind::copy, Dialect::v18, 3, 3},
    {"fill", Kind::fill, both, 1, 2},
    {"map", Kind::map, both, 1, 3},
    {"tracker", Kind::tracker, Dialect::v18, 1, 1},
    {"float32", Kind::float32, Dialect::v14, 1, any_number},
    {"float64", Kind::float64, Dialect::v14, 1, any_number},
    {"print", Kind::print, both, 1, any_number},
    {"notice", Kind::notice, both, 1, any_number},
    {"warning", Kind::warning, both, 1, any_number},
    {"error", Kind::error, both, 1, any_number},
});

// By length, a bit for each letter that starts a keyword. It turns away most mnemonics.
constexpr auto keyword_initials = [] {
  std::array<std::uint32_t, 16> initials{};
  for (const Keyword& keyword : keywords) {
    initials.at(keyword.word.size()) |= 1U << (keyword.word[0] & 31);
  }
  return initials;
}();

const Keyword* find_keyword(std::string_view word) {
  if (word.empty() || word.size() >= keyword_initials.size() ||
      (keyword_initials[word.size()] >> (word[0] & 31) & 1) == 0) {
    return nullptr;
  }
  for (const Keyword& keyword : keywords) {
    if (keyword.word.size() == word.size() && keyword.word[0] == word[0] && keyword.word == word) {
      return &keyword;
    }
  }
  return nullptr;
}

std::span<Argument> as_arguments(std::span<const std::string_view> texts, Arena& arena) {
  const std::span<Argument> arguments = arena.make_array<Argument>(texts.size());
  for (std::size_t index = 0; index < texts.size(); ++index) {
    arguments[index].text = texts[index];
  }
  return arguments;
}

ParameterType parameter_type(std::string_view word) {
  constexpr auto words =
      std::to_array<std::string_view>({"define", "string", "evaluate", "variable"});
  const auto found = std::find(words.begin(), words.end(), word);
  if (found == words.end()) {
    throw Failure(fmt::format(
        "'{}' is not a type of parameter; use define, string, evaluate or variable", word));
  }
  return static_cast<ParameterType>(found - words.begin());
}

class StatementParser {
 public:
  StatementParser(Statement& statement, const ParseContext& context)
      : statement_(statement), context_(context) {}

  void parse(std::string_view text) {
    if (text.ends_with('{')) {
      opens_block_ = true;
      text = trim(text.substr(0, text.size() - 1));
    }
    if (opens_block_ && take_prefix(text, "} else")) {
      text = text.empty() ? "if 1" : trim(text);
    }
    if (take_prefix(text, "global ")) {
      statement_.level = Level::global;
    } else if (is_v18() && take_prefix(text, "parent ")) {
      statement_.level = Level::parent;
    }

    const Keyword* keyword = find_keyword(first_word(text));
    if (keyword != nullptr && keyword->dialect.value_or(context_.dialect) == context_.dialect) {
      statement_.kind = keyword->kind;
      after_keyword(*keyword, after_first_word(text));
    } else if (is_v18() && take_prefix(text, "array[")) {
      array(text);
    } else {
      without_keyword(text);
    }

    const Kind kind = statement_.kind;
    if (statement_.level != Level::local && (kind < Kind::variable || kind > Kind::macro)) {
      throw Failure("only a variable, array, define, expression or macro can be global or parent");
    }
  }

 private:
  bool is_v18() const { return context_.dialect == Dialect::v18; }

  void without_keyword(std::string_view text) {
    if (text.empty()) {
      statement_.kind = Kind::nothing;
    } else if (text == "-" || text == "+") {
      statement_.kind = text == "-" ? Kind::backward_label : Kind::forward_label;
    } else if (text.ends_with(':') && text.find(' ') == std::string_view::npos) {
      statement_.kind = Kind::label;
      statement_.name = declared_name(text.substr(0, text.size() - 1));
    } else if (opens_block_) {
      const std::string_view word = leading_name(text);
      if (find_keyword(word) != nullptr && word != first_word(text)) {
        throw Failure(fmt::format("'{}' needs a space after it", word));
      }
    } else if (text.ends_with(')')) {
      possible_call(text);
    }
  }

  // name "(" [argument {"," argument}] ")"
  void possible_call(std::string_view text) {
    const std::string_view name = leading_name(text);
    std::string_view list = text.substr(name.size(), text.size() - name.size() - 1);
    if (!name.empty() && (take_prefix(list, "(") || (is_v18() && take_prefix(list, " (")))) {
      const Parentheses parentheses = is_v18() ? Parentheses::protect : Parentheses::ignore;
      statement_.name = context_.names.intern(name);
      statement_.arguments = as_arguments(split(list, ',', parentheses), context_.arena);
    }
  }

  void after_keyword(const Keyword& keyword, std::string_view rest) {
    const Kind kind = keyword.kind;
    const bool has_block = kind == Kind::macro || (kind >= Kind::scope && kind <= Kind::loop);
    if (has_block != opens_block_) {
      throw Failure(fmt::format(
          "'{}' {}", keyword.word,
          has_block ? "needs a '{' to end its statement; put a ';' or a new line after the brace"
                    : "takes no block"));
    }
    switch (kind) {
      case Kind::constant:
      case Kind::variable:
      case Kind::define:
      case Kind::evaluate:
      case Kind::expression: return is_v18() ? v18_declaration(rest) : v14_declaration(rest);
      case Kind::macro: return macro(rest, keyword.word == "inline");
      case Kind::scope:
      case Kind::function: return scope(rest);
      case Kind::condition:
      case Kind::loop: return one_argument(rest);
      default: return command(keyword, rest);
    }
  }

  void command(const Keyword& keyword, std::string_view rest) {
    statement_.arguments = parse_arguments(rest, context_);
    const std::size_t count = statement_.arguments.size();
    if (count < keyword.fewest || count > keyword.most) {
      const bool is_short = count < keyword.fewest;
      const std::size_t bound = is_short ? keyword.fewest : keyword.most;
      const std::string_view side = is_short ? "at least " : "at most ";
      throw Failure(fmt::format("'{}' takes {}{} argument{}, not {}", keyword.word,
                                keyword.fewest == keyword.most ? "" : side, bound,
                                bound == 1 ? "" : "s", count));
    }
  }

  // name ["(" value ")"]
  void v14_declaration(std::string_view text) {
    const std::size_t open = text.find_first_of("(=");
    statement_.name = declared_name(trim(text.substr(0, open)));
    if (open == std::string_view::npos) {
      return value({});
    }
    if (text[open] != '(' || !text.ends_with(')')) {
      throw Failure("this build is v14, where a declaration is written name(value)");
    }
    value(text.substr(open + 1, text.size() - open - 2));
  }

  // name ["(" parameters ")"] ["=" value]
  void v18_declaration(std::string_view text) {
    const std::size_t equals = std::min(text.find('='), text.size());
    const std::string_view head = trim(text.substr(0, equals));
    const std::string_view body = trim(text.substr(std::min(equals + 1, text.size())));
    if (statement_.kind == Kind::expression) {
      Callable& callable = signature(head);
      callable.text = body;
      callable.expression = &parse_expression(body, context_);
    } else if (head.find('(') == std::string_view::npos) {
      statement_.name = declared_name(head);
      value(body);
    } else if (statement_.kind == Kind::define) {
      statement_.kind = Kind::generator;
      signature(head).text = body;
    } else {
      throw Failure("this build is v18, where a declaration is written name = value");
    }
  }

  // size "]" name ["=" value {"," value}]
  void array(std::string_view text) {
    const std::size_t equals = std::min(text.find('=', text.find("] ")), text.size());
    const std::size_t close = text.rfind(']', equals);
    if (close == std::string_view::npos) {
      throw Failure("an array is written array[size] name = values");
    }
    statement_.kind = Kind::array;
    statement_.name = declared_name(trim(text.substr(close + 1, equals - close - 1)));
    std::vector<std::string_view> texts = split(text.substr(std::min(equals + 1, text.size())));
    texts.insert(texts.begin(), text.substr(0, close));
    statement_.arguments = as_arguments(texts, context_.arena);
  }

  void macro(std::string_view text, bool is_inline) {
    const bool has_scope = is_v18() ? !is_inline : take_prefix(text, "scope ");
    Callable& callable = signature(text);
    callable.has_scope = has_scope;
    callable.is_inline = is_inline;
  }

  void scope(std::string_view name) {
    if (!is_v18() && name.ends_with(':')) {
      statement_.kind = Kind::function;
      name.remove_suffix(1);
    }
    const bool is_unnamed = name.empty() && statement_.kind == Kind::scope;
    statement_.name = is_unnamed ? context_.names.intern("") : declared_name(name);
  }

  // name "(" [[type] name {"," [type] name}] ")"
  Callable& signature(std::string_view text) {
    const std::size_t open = text.find('(');
    if (open == std::string_view::npos || !text.ends_with(')')) {
      throw Failure("expected a name, then its parameters in parentheses");
    }
    statement_.name = declared_name(trim(text.substr(0, open)));
    const auto texts = split(text.substr(open + 1, text.size() - open - 2));
    auto& callable = context_.arena.make<Callable>();
    callable.parameters = context_.arena.make_array<Parameter>(texts.size());
    for (std::size_t index = 0; index < texts.size(); ++index) {
      std::string_view name = texts[index];
      if (!after_first_word(name).empty()) {
        callable.parameters[index].type = parameter_type(first_word(name));
        name = after_first_word(name);
      }
      callable.parameters[index].name = declared_name(name);
    }
    statement_.callable = &callable;
    return callable;
  }

  void value(std::string_view text) {
    one_argument(text.empty() && statement_.kind != Kind::define ? "0" : text);
  }

  void one_argument(std::string_view text) {
    statement_.arguments = as_arguments({&text, 1}, context_.arena);
  }

  NameId declared_name(std::string_view name) {
    if (!is_valid_name(name)) {
      if (is_v18() || name.empty()) {
        throw Failure(fmt::format(
            "'{}' is not a name: start with a letter or '_', then use letters, digits, '_' and '.'",
            name));
      }
      statement_.has_odd_name = true;
    }
    return context_.names.intern(name);
  }

  Statement& statement_;
  const ParseContext& context_;
  bool opens_block_ = false;
};

}  // namespace

Statement& parse_statement(std::string_view text, const ParseContext& context) {
  context.budget.spend(steps_per_record + text.size() / 2);
  auto& statement = context.arena.make<Statement>();
  statement.text = text;
  StatementParser(statement, context).parse(text);
  return statement;
}

std::span<Argument> parse_arguments(std::string_view text, const ParseContext& context) {
  if (const std::string_view only = trim(text);
      !only.empty() && only.find(',') == std::string_view::npos) {
    return as_arguments({&only, 1}, context.arena);
  }
  std::vector<std::string_view> texts = split(text);
  if (texts.size() > 1 && texts.back().empty()) {
    texts.pop_back();
  }
  return as_arguments(texts, context.arena);
}

std::optional<Dialect> only_dialect_of(std::string_view word) {
  if (word == "parent" || word.starts_with("array[")) {
    return Dialect::v18;
  }
  const Keyword* keyword = find_keyword(word);
  return keyword == nullptr ? both : keyword->dialect;
}

std::vector<std::string_view> keyword_names() {
  std::vector<std::string_view> names = {"include", "array", "else", "global", "parent"};
  for (const Keyword& keyword : keywords) {
    names.push_back(keyword.word);
  }
  return names;
}

}  // namespace byteyard::bass
