#include "core/lang/ez80asm/language.h"

#include "core/lang/ez80asm/assembly.h"
#include "core/program/listing.h"

namespace byteyard::ez80asm {
namespace {

Settings settings_of(const BuildContext& context) {
  Settings settings;
  for (const auto& [name, text] : context.options.constants) {
    const auto value = static_cast<std::uint32_t>(read_number(text + "h").value_or(0));
    settings.origin = name == "origin" ? value % Output::address_space : settings.origin;
    settings.fill = name == "fill" ? static_cast<std::uint8_t>(value) : settings.fill;
    settings.is_adl = name == "adl" ? value != 0 : settings.is_adl;
  }
  return settings;
}

class Ez80Assembly final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "ez80",
            .name = "eZ80 assembly",
            .summary = "24-bit Z80 assembly in ez80asm's syntax, for the Agon Light",
            .extensions = {".s", ".i"},
            .output_extension = ".bin",
            .machines = {"agon"}};
  }

  Syntax syntax() const override {
    const auto mnemonics = isa::z80::mnemonic_names(isa::z80::Cpu::ez80);
    const auto registers = isa::z80::operand_names(isa::z80::Cpu::ez80);
    return {.ignore_case = true,
            .line_comments = {";"},
            .patterns = {{Highlight::register_name, "af'"},
                         {Highlight::string, R"("(?:[^"\\]|\\.)*"?|'(?:[^\\]|\\.)')"},
                         {Highlight::label, R"([\w@.$]+:|@[\w@]+)"},
                         {Highlight::number, R"([$#][\da-f]+\b|%[01]+\b|\d\w*)"},
                         {Highlight::instruction, R"(\.(?:[sl]|[sl]?i[sl])\b)"},
                         {Highlight::directive, R"(\.(?=[a-z]))"},
                         {Highlight::operator_sign, R"([-+*/&|^~<>$])"}},
            .word_pattern = R"([a-z_]\w*)",
            .words = {{Highlight::instruction, {mnemonics.begin(), mnemonics.end()}},
                      {Highlight::register_name, {registers.begin(), registers.end()}},
                      {Highlight::directive, directive_names()}},
            .name_signs = "@"};
  }

  Program build(const BuildContext& context) const override {
    Program program = assemble(context, context.main, settings_of(context));
    program.constant_form = "{0}: equ {1}";
    program.formats.push_back(
        {"Listing", ".lst", [](const Program& built, const SourceSet& sources) {
           const std::string text = write_listing(built, sources, [](std::size_t) { return true; });
           return Bytes(text.begin(), text.end());
         }});
    return program;
  }
};

}  // namespace

const Language& language() {
  static const Ez80Assembly instance;
  return instance;
}

}  // namespace byteyard::ez80asm
