#include "core/lang/asb/language.h"

#include <set>

#include "core/lang/asb/analysis.h"
#include "core/lang/asb/builtins.h"
#include "core/lang/asb/compiler/compiler.h"
#include "core/lang/asb/outline.h"
#include "core/lang/asb/syntax/parser.h"

namespace byteyard::asb {
namespace {

Syntax::Words builtin_names() {
  std::set<std::string> names;
  for (const Definition& definition : builtin_definitions()) {
    names.insert(definition.name);
  }
  return {Highlight::function, {names.begin(), names.end()}};
}

class Asb final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "asb",
            .name = "ASB",
            .summary = "Invent an instruction set, and program it in the same file",
            .extensions = {".asb"},
            .output_extension = ".bin",
            .machines = {"asb"}};
  }

  Syntax syntax() const override {
    return {.ignore_case = true,
            .line_comments = {"//", "#"},
            .block_comments = {{"/*", "*/"}},
            .patterns = {{Highlight::string, R"("(?:[^"\\]|\\.)*"?)"},
                         {Highlight::constant, R"(''\s*(?:[<>]=\s*)?(?:maxu?\s*)?\w+(?:\.\.\w+)?)"},
                         {Highlight::constant, R"('\w+(?::\w+)?)"},
                         {Highlight::label, R"([\w.]+:)"},
                         {Highlight::directive, R"(\.[a-z_]+)"},
                         {Highlight::function, R"(&[a-z_][\w.]*)"},
                         {Highlight::parameter,
                          R"(\/(?:register|reg|variable|var|immediate|imm|label)\b)"},
                         {Highlight::number, R"(-?\d\w*)"},
                         {Highlight::operator_sign, R"(\\.|[!$%&*+<=>?@^|~])"}},
            .word_pattern = R"([a-z_][\w.]*)",
            .words = {builtin_names(), {Highlight::directive, {".register",
                                                               ".register_alias",
                                                               ".virtual_register",
                                                               ".get",
                                                               ".set",
                                                               ".store",
                                                               ".group",
                                                               ".memory",
                                                               ".word",
                                                               ".address",
                                                               ".program_counter",
                                                               ".define",
                                                               ".variable",
                                                               ".include",
                                                               ".include_once",
                                                               ".screen",
                                                               ".width",
                                                               ".height",
                                                               ".palette",
                                                               ".picture"}}},
            .name_signs = ".&"};
  }

  std::span<const BundledFile> bundled_files() const override { return library_files(); }

  Program build(const BuildContext& context) const override {
    if (!context.options.definitions.empty()) {
      context.diagnostics.warning({}, "ASB has no named values, so -D does nothing");
    }
    Model model;
    Overloads overloads(model, context.diagnostics);
    if (parse(context, model, overloads)) {
      analyse(model, overloads, context.diagnostics);
    }
    Program program = context.diagnostics.has_errors() ? Program() : compile(model, context);
    if (context.wants_declarations()) {
      program.declarations = declarations_of(model);
    }
    return program;
  }
};

}  // namespace

const Language& language() {
  static const Asb instance;
  return instance;
}

}  // namespace byteyard::asb
