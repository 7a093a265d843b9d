#include "core/lang/basm/assembler/lone_words.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/isa/z80.h"
#include "core/source/edit_distance.h"
#include "core/source/text.h"

namespace byteyard::basm {
namespace {

// Nearly every shorter word is one letter from an instruction.
constexpr std::size_t shortest_slip = 3;
constexpr std::size_t longest_slip = 6;

bool is_indented(const SourceSet& sources, Span span) {
  const SourceFile& file = sources.file_of(span);
  return span.begin > file.base && file.text[span.begin - file.base - 1] != '\n';
}

// Empty if it is like none. A missing blank counts as a letter.
std::string instruction_like(Names& names, std::string_view word) {
  std::string nearest;
  for (const std::string_view mnemonic : isa::z80::mnemonic_names()) {
    if (!names.intern(mnemonic).is_instruction) {
      continue;  // It is the eZ80's.
    }
    const std::string_view rest = word.substr(std::min(mnemonic.size(), word.size()));
    if (word.starts_with(mnemonic) && !rest.empty() &&
        names.intern(rest).operand != isa::z80::Operand::none) {
      return fmt::format("{} {}", mnemonic, rest);
    }
    if (nearest.empty() && edit_distance(word, mnemonic) == 1) {
      nearest = mnemonic;
    }
  }
  return nearest;
}

}  // namespace

void note_lone_word(Assembly& assembly, const Name& name, Span span) {
  const std::string& word = name.lower;
  if (word.size() >= shortest_slip && word.size() <= longest_slip &&
      std::all_of(word.begin(), word.end(), is_letter)) {
    assembly.pass.lone_words.push_back(
        {&name, &assembly.symbols.full_name(name), assembly.reporter.origin(span)});
  }
}

void question_lone_words(Assembly& assembly) {
  for (const auto& [written, full_name, origin] : assembly.pass.lone_words) {
    if (assembly.symbols.is_used(*full_name) ||
        !is_indented(assembly.context.sources, origin.span)) {
      continue;
    }
    if (const std::string meant = instruction_like(assembly.forest.names, written->lower);
        !meant.empty()) {
      assembly.reporter.advise_at(
          origin, fmt::format("'{}' is taken for a label, which nothing uses; did you mean '{}'?",
                              written->text, meant));
    }
  }
}

}  // namespace byteyard::basm
