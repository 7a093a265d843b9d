#include "core/lang/bsimple/syntax/parser.h"

#include <fmt/format.h>

#include "core/lang/bsimple/syntax/function_parser.h"

namespace byteyard::bsimple {
namespace {

// Several times what fills the Agon's memory. It bounds the time and memory of a build.
constexpr std::size_t most_text = std::size_t{2} << 20;

// Every later phase recurses no deeper than the parser.
constexpr Limits limits{.deepest_nesting = 200,
                        .too_deep = "blocks, brackets and includes nest over {} deep"};

class Parser {
 public:
  Parser(Inputs& inputs, Unit& unit) : inputs_(inputs), unit_(unit) {}

  void parse_file(const SourceFile& file) {
    text_read_ += file.text.size();
    if (text_read_ > most_text) {
      throw Fatal(fmt::format("a program may have at most {} MiB of BSimple text", most_text >> 20),
                  {file.span(0, 0)});
    }
    TokenReader tokens(file, inputs_);
    while (!tokens.at_end()) {
      try {
        parse_definition(tokens);
      } catch (const SyntaxError&) {
        unit_.lacks_definitions = true;
        tokens.skip_statement();
        tokens.accept("}");
      }
    }
  }

 private:
  struct Path {
    std::string text;
    Span span;
  };

  // definition := "import" STRING | "include" STRING | "incbin" NAME "," STRING
  //             | "var" declaration {"," declaration} ";" | function
  void parse_definition(TokenReader& tokens) {
    if (tokens.accept("import")) {
      import_assembly(parse_path(tokens));
    } else if (tokens.accept("include")) {
      include(parse_path(tokens));
    } else if (tokens.accept("incbin")) {
      parse_incbin(tokens);
    } else if (tokens.accept("var")) {
      parse_globals(tokens);
    } else if (!tokens.accept(";")) {
      const Token name =
          tokens.expect(Token::Kind::name, "a function, 'var', 'import', 'include' or 'incbin'");
      Function& function = unit_.functions.emplace_back();
      function.name = name.spelling;
      function.span = name.span;
      FunctionScope scope{inputs_, tokens, unit_, function, budget_};
      parse_function(scope);
    }
  }

  // A path has no escapes, so that it may have backslashes.
  static Path parse_path(TokenReader& tokens) {
    const Token token = tokens.expect(Token::Kind::text, "a path in double quotes");
    return {std::string(token.spelling.substr(1, token.spelling.size() - 2)), token.span};
  }

  void report_missing(const Path& path) {
    inputs_.error(path.span, fmt::format("cannot find '{}'", path.text));
    unit_.lacks_definitions = true;
  }

  void import_assembly(const Path& path) {
    const SourceFile* file = inputs_.load(path.text, path.span);
    file = file != nullptr ? file : inputs_.load_bundled(path.text);
    if (file == nullptr) {
      report_missing(path);
    } else {
      unit_.imports.push_back({file, path.span});
    }
  }

  void include(const Path& path) {
    const Budget::Nesting nesting(budget_, {path.span});
    const SourceFile* file = inputs_.load(path.text, path.span);
    if (file == nullptr) {
      report_missing(path);
    } else if (inputs_.note_inclusion(*file, path.span)) {
      parse_file(*file);
    }
  }

  void parse_incbin(TokenReader& tokens) {
    const Token name = tokens.expect(Token::Kind::name, "a name for the data");
    tokens.expect(",");
    const Path path = parse_path(tokens);
    if (const std::optional<std::string> found = inputs_.find(path.text, path.span)) {
      unit_.globals.push_back({std::string(name.spelling), name.span, 0, *found});
    } else {
      report_missing(path);
    }
  }

  void parse_globals(TokenReader& tokens) {
    do {
      const auto [name, words] = parse_declaration(tokens, inputs_);
      unit_.globals.push_back({std::string(name.spelling), name.span, words});
      global_words_ += words;
      if (global_words_ > most_words) {
        throw Fatal(fmt::format("the globals may take at most {} words", most_words), {name.span});
      }
    } while (tokens.accept(","));
    if (tokens.current().is("=")) {
      tokens.fail_expecting("';' (a variable gets its value inside a function)");
    }
    tokens.expect_semicolon();
  }

  Inputs& inputs_;
  Unit& unit_;
  Budget budget_{limits};
  int global_words_ = 0;
  std::size_t text_read_ = 0;
};

}  // namespace

Unit parse(Inputs& inputs) {
  Unit unit;
  try {
    Parser(inputs, unit).parse_file(inputs.context().main);
  } catch (const Fatal& fatal) {
    inputs.error(fatal.origin.span, fatal.message);
    unit.lacks_definitions = true;
  }
  return unit;
}

}  // namespace byteyard::bsimple
