#include "core/lang/asb/syntax/parser.h"

#include <fmt/format.h>

#include <set>

#include "core/lang/asb/picture.h"
#include "core/lang/asb/syntax/lengths.h"
#include "core/lang/asb/syntax/statements.h"
#include "core/source/converted_name.h"
#include "core/source/path.h"

namespace byteyard::asb {
namespace {

constexpr Limits limits{
    .deepest_nesting = 64,
    .too_deep =
        "includes are nested over {} deep; a file that includes itself needs .include_once"};
constexpr std::size_t most_text = std::size_t{32} << 20;
constexpr std::size_t cost_of_an_include = 256;

bool names_virtual_register(const std::string& keyword) {
  for (const std::string_view first : {"virtual", "virt"}) {
    for (const std::string_view second : {"register", "reg"}) {
      if (keyword == fmt::format(".{}_{}", first, second) ||
          keyword == fmt::format(".{}_{}", second, first)) {
        return true;
      }
    }
  }
  return false;
}

class Parser {
 public:
  Parser(const BuildContext& context, Model& model, Overloads& overloads)
      : context_(context), model_(model), overloads_(overloads) {}

  void parse_file(const SourceFile& file, ExpansionId inclusion) {
    paths_read_.insert(normal_path(file.path));
    Scanner scanner(file, inclusion);
    while (!scanner.is_at_end()) {
      std::size_t begin = scanner.start();
      try {
        statements(scanner, nullptr).parse_labels(model_.labels, model_.program.size());
        begin = scanner.start();
        if (scanner.peek() == '.') {
          parse_directive(scanner);
        } else if (!scanner.is_at_end()) {
          Call call = statements(scanner, nullptr).parse_call();
          overloads_.resolve(call, nullptr);
          model_.program.push_back(std::move(call));
        }
      } catch (const SyntaxError& error) {
        context_.diagnostics.error(scanner.origin(error.span), error.message);
        scanner.skip_statement(begin);
      }
    }
  }

 private:
  StatementParser statements(Scanner& scanner, Definition* body) {
    return {scanner, model_, registers_, context_.diagnostics, body};
  }

  void parse_directive(Scanner& scanner) {
    const std::size_t begin = scanner.start();
    const std::string keyword = scanner.word();
    const Span span = scanner.span_from(begin);
    if (keyword == ".define" || keyword == ".def") {
      parse_definition(scanner);
    } else if (keyword == ".register" || keyword == ".reg") {
      parse_register(scanner);
    } else if (keyword == ".register_alias" || keyword == ".reg_alias") {
      parse_alias(scanner);
    } else if (keyword == ".include" || keyword == ".include_once") {
      parse_include(scanner, keyword == ".include_once");
    } else if (keyword == ".memory") {
      require_no_program(span, keyword);
      parse_memory(scanner, span);
    } else if (keyword == ".program_counter" || keyword == ".pc") {
      require_no_program(span, keyword);
      model_.counter_length = parse_length(scanner);
    } else if (keyword == ".screen") {
      parse_screen(scanner, span);
    } else if (names_virtual_register(keyword)) {
      parse_virtual_register(scanner);
    } else if (keyword == ".variable" || keyword == ".var") {
      throw SyntaxError{span, "only a body can define a variable; here, use .register"};
    } else {
      throw SyntaxError{
          span, {fmt::format("unknown directive '{}'", keyword), unknown_operation(keyword)}};
    }
    scanner.expect_statement_end();
  }

  void require_no_program(Span span, const std::string& keyword) const {
    if (!model_.program.empty()) {
      throw SyntaxError{span,
                        fmt::format("{} must come before the program's first command", keyword)};
    }
  }

  // definition = ".define" ["&"] name head body
  void parse_definition(Scanner& scanner) {
    count_parts(scanner, model_, parts_in_a_definition);
    Definition& definition = model_.definitions.emplace_back();
    StatementParser parser = statements(scanner, &definition);
    const std::size_t begin = scanner.start();
    definition.name = parser.parse_command_name();
    definition.span = scanner.span_from(begin);
    try {
      parser.parse_head();
    } catch (const SyntaxError&) {
      overloads_.excuse(definition.name);
      throw;
    }
    overloads_.add(definition, scanner.origin(definition.span));
    parser.parse_body();
  }

  Variable parse_new_register(Scanner& scanner) {
    count_parts(scanner, model_, parts_in_a_definition);
    const std::size_t begin = scanner.start();
    Variable variable{.name = scanner.name("the register's name")};
    variable.span = scanner.span_from(begin);
    if (registers_.contains(variable.name)) {
      throw SyntaxError{variable.span,
                        fmt::format("the register '{}' is already defined", variable.name)};
    }
    return variable;
  }

  int add_register(Variable variable, int length) {
    const auto index = static_cast<int>(model_.registers.size());
    variable.length = {length, length};
    model_.registers.push_back({std::move(variable), index});
    return index;
  }

  int add_named_register(const Variable& variable, int length) {
    const int index = add_register(variable, length);
    registers_[variable.name] = {true, index};
    return index;
  }

  void parse_groups(Scanner& scanner, int index) {
    parse_sub_directives(scanner, ".group", [&](const std::string& keyword) {
      return take_group(scanner, keyword, model_.registers[index].variable);
    });
  }

  // register = ".register" name length {".group" name}
  void parse_register(Scanner& scanner) {
    const Variable variable = parse_new_register(scanner);
    parse_groups(scanner, add_named_register(variable, parse_length(scanner)));
  }

  // alias = ".register_alias" name "," name {".group" name}
  void parse_alias(Scanner& scanner) {
    const Variable variable = parse_new_register(scanner);
    scanner.expect(",", "',' and the register that it stands for");
    const std::size_t begin = scanner.start();
    const std::string name = scanner.name("a register's name");
    const VariableId* found = registers_.find(name);
    if (found == nullptr) {
      throw SyntaxError{scanner.span_from(begin),
                        {fmt::format("unknown register '{}'", name), unknown_value(name)}};
    }
    const int original = model_.registers[found->index].original;
    const int index = add_named_register(variable, model_.registers[original].variable.length.most);
    model_.registers[index].original = original;
    parse_groups(scanner, index);
  }

  // virtual register = ".virtual_register" name length
  //                    {".get" body | ".set" body | ".store" length | ".group" name}
  void parse_virtual_register(Scanner& scanner) {
    const Variable variable = parse_new_register(scanner);
    const int index = add_named_register(variable, parse_length(scanner));
    std::optional<int> store;
    std::set<std::string> given;
    parse_sub_directives(scanner, ".get, .set, .store or .group", [&](const std::string& keyword) {
      if (keyword != ".get" && keyword != ".set" && keyword != ".store") {
        return take_group(scanner, keyword, model_.registers[index].variable);
      }
      if (!given.insert(keyword).second) {
        throw SyntaxError{variable.span, fmt::format("this register has {} twice", keyword)};
      }
      if (keyword == ".store") {
        store = add_register({.name = variable.name + ".store"}, parse_length(scanner));
        model_.registers[*store].is_store = true;
      } else {
        parse_accessor(scanner, model_.registers[index], keyword == ".get", store);
      }
      return true;
    });
    for (const char* keyword : {".get", ".set"}) {
      if (!given.contains(keyword)) {
        throw SyntaxError{variable.span, fmt::format("a virtual register needs a {}", keyword)};
      }
    }
  }

  void parse_accessor(Scanner& scanner, Register& owner, bool is_getter, std::optional<int> store) {
    Definition& accessor = model_.definitions.emplace_back();
    accessor.name =
        fmt::format("the {} of {}", is_getter ? "getter" : "setter", owner.variable.name);
    (is_getter ? owner.getter : owner.setter) = &accessor;
    StatementParser parser = statements(scanner, &accessor);
    parser.add_parameter({.name = is_getter ? "out" : "in", .length = owner.variable.length});
    if (store) {
      parser.reveal("store", *store);
    }
    parser.parse_body();
  }

  // memory = ".memory" {".word" length | ".address" length}
  void parse_memory(Scanner& scanner, Span span) {
    emu::asb::MemoryShape shape;
    parse_sub_directives(scanner, ".word or .address", [&](const std::string& keyword) {
      if (keyword != ".word" && keyword != ".address" && keyword != ".addr") {
        return false;
      }
      (keyword == ".word" ? shape.word_length : shape.address_length) = parse_length(scanner);
      return true;
    });
    if (shape.word_length == 0 || shape.address_length == 0) {
      throw SyntaxError{span, ".memory needs both a .word and an .address length"};
    }
    model_.memory = shape;
  }

  // screen = ".screen" {".width" number | ".height" number | ".address" number
  //                     | ".palette" number {"," number} | ".picture" string}
  void parse_screen(Scanner& scanner, Span span) {
    emu::asb::Screen screen;
    std::string picture;
    const auto take = [&](const std::string& keyword) {
      if (keyword == ".width" || keyword == ".height") {
        (keyword == ".width" ? screen.width : screen.height) =
            static_cast<int>(parse_bounded(scanner, "a count of pixels", 1, longest_screen_side));
      } else if (keyword == ".address" || keyword == ".addr") {
        screen.address = parse_bounded(scanner, "an address", 0, ~Word{0});
      } else if (keyword == ".palette") {
        do {
          screen.colours.push_back(
              static_cast<std::uint32_t>(parse_bounded(scanner, "a colour", 0, 0xFFFFFF)));
        } while (scanner.take(","));
      } else if (keyword == ".picture") {
        picture = find_picture(scanner);
      } else {
        return false;
      }
      return true;
    };
    parse_sub_directives(scanner, ".width, .height, .address, .palette or .picture", take);
    if (picture.empty() && (screen.width == 0 || screen.height == 0)) {
      throw SyntaxError{span, ".screen needs both a .width and a .height"};
    }
    model_.screen = std::move(screen);
    model_.screen_origin = scanner.origin(span);
    model_.screen_picture = std::move(picture);
  }

  std::string find_picture(Scanner& scanner) {
    const std::size_t begin = scanner.start();
    const std::string name = scanner.string(false);
    if (split_converted_name(name)) {
      throw SyntaxError{scanner.span_from(begin), ".picture takes a PNG's name, with no form"};
    }
    for (const std::string& folder : folders_for(scanner.file())) {
      if (std::string path = join_path(folder, name); context_.files.exists(path)) {
        return path;
      }
    }
    throw SyntaxError{scanner.span_from(begin), fmt::format("cannot find '{}'", name)};
  }

  std::vector<std::string> folders_for(const SourceFile& from) const {
    std::vector<std::string> folders = context_.options.include_folders;
    folders.emplace(folders.begin(), folder_of(from.path));
    return folders;
  }

  // include = (".include" | ".include_once") string
  void parse_include(Scanner& scanner, bool is_once) {
    const std::size_t begin = scanner.start();
    Scanner again = scanner;
    const std::string unescaped = scanner.string();
    const std::string path = again.string(false);
    const Origin origin = scanner.origin(scanner.span_from(begin));
    // A backslash parts folders, unless the file is found only by taking it for an escape.
    const SourceFile* file = find_include(path, scanner.file());
    file = file != nullptr ? file : find_include(unescaped, scanner.file());
    if (file == nullptr) {
      throw Fatal(fmt::format("cannot find or read '{}'", path), origin);
    }
    if (is_once && paths_read_.contains(normal_path(file->path))) {
      return;
    }
    const Budget::Nesting nesting(budget_, origin);
    text_included_ += file->text.size() + cost_of_an_include;
    if (text_included_ > most_text) {
      throw Fatal(fmt::format("the includes come to over {} MiB", most_text >> 20), origin);
    }
    parse_file(*file, context_.sources.add_expansion({"included here", origin}));
  }

  const SourceFile* find_include(const std::string& path, const SourceFile& from) {
    for (const std::string& folder : folders_for(from)) {
      if (const SourceFile* file = context_.sources.load(context_.files, join_path(folder, path))) {
        return file;
      }
    }
    for (const BundledFile& bundled : library_files()) {
      if (('/' + normal_path(path)).ends_with(bundled.path.substr(bundled.path.find('/')))) {
        const SourceFile*& file = bundled_[bundled.path];
        if (file == nullptr) {
          file = &context_.sources.add(std::string(bundled.path), std::string(bundled.content));
        }
        return file;
      }
    }
    return nullptr;
  }

  const BuildContext& context_;
  Model& model_;
  Overloads& overloads_;
  Names registers_;
  std::set<std::string> paths_read_;
  std::map<std::string_view, const SourceFile*> bundled_;
  Budget budget_{limits};
  std::size_t text_included_ = 0;
};

}  // namespace

bool parse(const BuildContext& context, Model& model, Overloads& overloads) {
  Parser parser(context, model, overloads);
  try {
    parser.parse_file(context.main, no_expansion);
    for (const std::string& path : context.options.further_sources) {
      const SourceFile* file = context.sources.load(context.files, path);
      if (file == nullptr) {
        throw Fatal(fmt::format("cannot find or read '{}'", path));
      }
      parser.parse_file(*file, no_expansion);
    }
    load_picture(context.files, model);
  } catch (const Fatal& end) {
    context.diagnostics.fatal(end.origin, end.message);
    return false;
  }
  return true;
}

}  // namespace byteyard::asb
