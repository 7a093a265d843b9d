#include "core/lang/bass/language.h"

#include <set>

#include "core/lang/bass/architectures/bundled.h"
#include "core/lang/bass/assembler/passes.h"
#include "core/lang/bass/syntax/expression_parser.h"
#include "core/lang/bass/syntax/marks.h"
#include "core/lang/bass/syntax/statement_parser.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

Syntax::Words words(Highlight highlight, std::span<const std::string_view> names) {
  return {highlight, {names.begin(), names.end()}};
}

// The editor cannot know a file's table, so it colours the mnemonics of the SNES's two processors.
Syntax::Words snes_mnemonics() {
  std::set<std::string> mnemonics;
  for (const std::string_view name : {"snes.cpu", "snes.smp"}) {
    const std::string text = table_text(*find_bundled(name), Dialect::v18);
    for (const std::string_view row : split(text, '\n')) {
      if (const std::string_view mnemonic = leading_name(row); !mnemonic.empty()) {
        mnemonics.emplace(mnemonic);
      }
    }
  }
  return {Highlight::instruction, {mnemonics.begin(), mnemonics.end()}};
}

class Bass final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "bass",
            .name = "bass",
            .summary = "Table-driven macro assembly for the SNES and many other machines",
            .extensions = {".asm", ".bass"},
            .output_extension = ".sfc",
            .dialects = {"v14", "v18"},
            .machines = {"snes"}};
  }

  Syntax syntax() const override {
    return {.line_comments = {"//"},
            .patterns =
                {
                    {Highlight::string, R"("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)')"},
                    {Highlight::number, R"(\$[\da-fA-F']+|%[01']+\b|\d[\w'.]*)"},
                    {Highlight::function, R"((?:hex|binary|char):)"},
                    {Highlight::label, R"([A-Za-z_][\w.]*:(?![\w$]))"},
                    {Highlight::parameter, R"(\{(?:defined )?[\w.#]+\})"},
                    {Highlight::operator_sign, R"([-+*/%&|^~!<>=?#])"},
                },
            .word_pattern = R"([A-Za-z_][\w.]*)",
            .words =
                {
                    snes_mnemonics(),
                    {Highlight::register_name, {"x", "y", "s"}},
                    words(Highlight::directive, keyword_names()),
                    {Highlight::directive, {"db", "dh", "dw", "dl", "dd", "dq"}},
                    words(Highlight::function, function_names()),
                    words(Highlight::constant, bundled_names()),
                    {Highlight::constant, {"create", "lsb", "msb"}},
                },
            .name_signs = "."};
  }

  int count_marks(std::string_view text) const override { return count_bass_marks(text); }

  Program build(const BuildContext& context) const override { return assemble(context); }
};

}  // namespace

const Language& language() {
  static const Bass instance;
  return instance;
}

bool is_v14(const Files& files, const BuildOptions& options) {
  SourceSet sources;
  const SourceFile* main = sources.load(files, options.main);
  Diagnostics ignored(sources);
  std::string printed;
  return main != nullptr &&
         dialect_of({files, options, *main, sources, ignored, printed}) == Dialect::v14;
}

}  // namespace byteyard::bass
