#include "core/lang/baslike/language.h"

#include "core/lang/baslike/compiler.h"
#include "core/lang/baslike/words.h"

namespace byteyard::baslike {
namespace {

class Baslike final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "baslike",
            .name = "BASLIKE",
            .summary = "A tiny language for a machine with eight cells",
            .extensions = {".b"},
            .output_extension = ".bin",
            .machines = {"baslike"}};
  }

  Syntax syntax() const override {
    return {.block_comments = {{"(", ")"}},
            .patterns = {{Highlight::string, R"("[^"]*"?)"},
                         {Highlight::number, R"([-+]?\d[\d.]*)"},
                         {Highlight::register_name, R"(#\d+|MD[SX]\b)"},
                         {Highlight::parameter, R"(ARG\d\b)"},
                         {Highlight::label, R"((?:DEF|FNC)\s+[^\s("]+)"},
                         {Highlight::directive, R"((?:IF[ELG]|ELS|ENF|END|JMP|CAL|RET)\b)"},
                         {Highlight::operator_sign, "[<>,]"}},
            .word_pattern = R"([^\s("<>,]+)",
            .words = {{Highlight::instruction, op_names()}},
            .name_signs = ".-!?"};
  }

  Program build(const BuildContext& context) const override {
    if (!context.options.definitions.empty()) {
      context.diagnostics.warning({}, "BASLIKE has no named values, so -D does nothing");
    }
    return compile(split_words(context.main, context.diagnostics), context.diagnostics);
  }
};

}  // namespace

const Language& language() {
  static const Baslike instance;
  return instance;
}

}  // namespace byteyard::baslike
