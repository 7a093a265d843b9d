#include "core/lang/bsimple/language.h"

#include "core/lang/bsimple/generator/assembler_bridge.h"
#include "core/lang/bsimple/generator/debug_info.h"
#include "core/lang/bsimple/generator/writer.h"
#include "core/lang/bsimple/linker/assembly_names.h"
#include "core/lang/bsimple/optimiser/simplifier.h"
#include "core/lang/bsimple/syntax/lexer.h"
#include "core/lang/bsimple/syntax/parser.h"

namespace byteyard::bsimple {
namespace {

// The library's names as BSimple spells them. Those with two underscores are its own business.
std::vector<std::string> library_names() {
  std::vector<std::string> names;
  for (const BundledFile& file : library_files()) {
    for (const std::string_view line : split_lines(file.content)) {
      const std::string_view label = scan_line(line).label;
      if (label.starts_with('_') && !label.starts_with("__")) {
        names.emplace_back(label.substr(1));
      }
    }
  }
  return names;
}

bool has_header(const Bytes& bytes) {
  constexpr std::size_t offset = 0x40;
  constexpr std::string_view mark = "MOS";
  return bytes.size() >= offset + mark.size() &&
         std::equal(mark.begin(), mark.end(), bytes.begin() + offset);
}

Program compile(Unit& unit, Library& library, Inputs& inputs) {
  const BuildContext& context = inputs.context();
  const bool optimises = !context.options.switches.contains("no-optimise");
  const bool assembles = !context.options.switches.contains("assembly-only");
  const Linkage linkage = resolve_names(unit, library, inputs, assembles);
  if (context.diagnostics.has_errors()) {
    return {};
  }
  if (optimises) {
    for (Function& function : unit.functions) {
      simplify(function.body);
    }
  }
  Written written = write_assembly(unit, linkage, library, context.sources, optimises);
  if (!assembles) {
    Bytes text(written.source.text.begin(), written.source.text.end());
    return {.output = std::move(text), .generated = std::move(written.source)};
  }
  Program program = assemble(std::move(written), inputs);
  if (!has_header(program.output)) {
    program.why_it_cannot_run = "It has no start-up code: begin with import \"lib/startup.i\".";
  }
  return program;
}

class BSimple final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "bsimple",
            .name = "BSimple",
            .summary = "A small typeless language in the manner of B, for the Agon Light",
            .extensions = {".bs"},
            .output_extension = ".bin",
            .machines = {"agon"},
            .generates = "ez80"};
  }

  Syntax syntax() const override {
    std::vector<std::string> directives(keywords.begin(), keywords.end());
    directives.insert(directives.end(), {"else", "break", "continue"});
    return {.line_comments = {"#"},
            .patterns = {{Highlight::string, R"("(?:[^"\\]|\\.)*"?)"},
                         {Highlight::string, "'.'"},
                         {Highlight::number, R"(\$[0-9A-Fa-f]+|\d+)"},
                         {Highlight::operator_sign, "[-+*/%&|~<>=!]+"}},
            .word_pattern = R"([A-Za-z_]\w*)",
            .words = {{Highlight::directive, std::move(directives)},
                      {Highlight::function, library_names()}}};
  }

  std::span<const BundledFile> bundled_files() const override { return library_files(); }

  Program build(const BuildContext& context) const override {
    Inputs inputs(context);
    Unit unit = parse(inputs);
    Library library(inputs);
    Program program = compile(unit, library, inputs);
    if (context.wants_declarations()) {
      program.declarations = declarations_of(unit, library);
    }
    return program;
  }
};

}  // namespace

const Language& language() {
  static const BSimple instance;
  return instance;
}

}  // namespace byteyard::bsimple
