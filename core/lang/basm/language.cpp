#include "core/lang/basm/language.h"

#include "core/isa/z80.h"
#include "core/lang/basm/assembler/passes.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/marks.h"
#include "core/lang/basm/syntax/fake_instructions.h"

namespace byteyard::basm {
namespace {

Syntax::Words words(Highlight highlight, std::span<const std::string_view> names) {
  return {highlight, {names.begin(), names.end()}};
}

class Basm final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "basm",
            .name = "Basm",
            .summary = "Z80 assembly with a rich expression language, for the Amstrad CPC",
            .extensions = {".asm", ".z80"},
            .output_extension = ".bin",
            .dialects = {"original"},
            .machines = {"cpc"}};
  }

  Syntax syntax() const override {
    return {.ignore_case = true,
            .line_comments = {";", "//"},
            .block_comments = {{"/*", "*/"}},
            .patterns =
                {
                    {Highlight::register_name, "af'"},
                    {Highlight::string, R"("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?)"},
                    {Highlight::number, R"([$#&][\da-f_]+\b|%[01_]+\b|@[0-7_]+\b)"},
                    {Highlight::number, R"(\d[\d_]*\.\d+(?:e[-+]?\d+)?|\d\w*)"},
                    {Highlight::label, R"([a-z_.@][\w.]*:(?!\w))"},
                    {Highlight::parameter, R"(\{[\w#]+\})"},
                    {Highlight::constant, R"(\$\$?)"},
                    {Highlight::operator_sign, R"([-+*/%&|^~!<>=?])"},
                },
            .word_pattern = R"([a-z_.@][\w.]*)",
            .words =
                {
                    words(Highlight::instruction, isa::z80::mnemonic_names()),
                    words(Highlight::instruction, fake_mnemonics()),
                    words(Highlight::register_name, isa::z80::operand_names()),
                    words(Highlight::directive, directive_names()),
                    words(Highlight::function, function_names()),
                    {Highlight::constant, {"true", "false"}},
                    {Highlight::operator_sign, {"mod", "not"}},
                },
            .name_signs = ".@"};
  }

  int count_marks(std::string_view text) const override { return basm::count_marks(text); }

  Program build(const BuildContext& context) const override { return assemble(context); }
};

}  // namespace

const Language& language() {
  static const Basm instance;
  return instance;
}

}  // namespace byteyard::basm
