#include "core/assistant/assistant.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

using Kind = Declaration::Kind;

// They cross to the page, and no reader gets to the end of more.
constexpr std::size_t most_answers = 5000;

Highlight highlight_of(Kind kind) {
  switch (kind) {
    case Kind::symbol: return Highlight::label;
    case Kind::variable: return Highlight::parameter;
    case Kind::function: return Highlight::function;
    default: return Highlight::instruction;
  }
}

std::string detail_of(const Declaration& declaration) {
  return declaration.detail.empty() && declaration.value ? describe_number(*declaration.value)
                                                         : declaration.detail;
}

// What a build makes up, such as a compiler's assembly, cannot be opened.
bool can_be_opened(const SourceFile& file) {
  return !file.path.starts_with('<') || is_in_library(file.path);
}

std::vector<const Declaration*> own_first(const NameIndex& names, const SourceSet& sources) {
  std::vector<const Declaration*> ranked;
  for (const Declaration& declaration : names.all()) {
    ranked.push_back(&declaration);
  }
  std::stable_partition(ranked.begin(), ranked.end(), [&](const Declaration* declaration) {
    const Span span = declaration->definition;
    return span != Span{} && !is_in_library(sources.file_of(span).path);
  });
  return ranked;
}

}  // namespace

std::string describe_number(std::int64_t value) {
  const bool is_short = value < 0 && value >= INT32_MIN;
  return fmt::format(
      "{} (${:X})", value,
      is_short ? static_cast<std::uint32_t>(value) : static_cast<std::uint64_t>(value));
}

Assistant::Assistant(std::shared_ptr<const Executable> attempt)
    : attempt_(std::move(attempt)),
      sources_(attempt_->sources),
      syntax_(attempt_->language->syntax()),
      names_(*attempt_) {
  if (const Language* assembly = find_language(attempt_->language->info().generates)) {
    assembly_syntax_ = assembly->syntax();
  }
}

const Syntax& Assistant::syntax_of(const SourceFile& file) const {
  const std::vector<std::string_view> own = attempt_->language->info().extensions;
  const bool is_own = &file == sources_.files().front().get() ||
                      std::count(own.begin(), own.end(), extension_of(file.path)) > 0;
  return assembly_syntax_ && !is_own ? *assembly_syntax_ : syntax_;
}

std::optional<Word> Assistant::word_at(const Position& position) const {
  const SourceFile* file = sources_.find(position.path);
  if (file == nullptr) {
    return std::nullopt;
  }
  return byteyard::word_at(*file, syntax_of(*file),
                           file->offset_of(position.line, position.column));
}

std::vector<Completion> Assistant::complete(const Position& position) const {
  const SourceFile* file = sources_.find(position.path);
  const Span line = file != nullptr ? file->span_of_line(position.line) : Span{};
  std::vector<Completion> completions;
  std::unordered_set<std::string> offered;
  const auto offer = [&](Completion completion) {
    if (offered.insert(completion.label).second) {
      completions.push_back(std::move(completion));
    }
  };
  for (const Declaration* ranked : own_first(names_, sources_)) {
    const Declaration& declaration = *ranked;
    const Span scope = declaration.scope;
    // A half-typed word may have been taken for a new label.
    const bool is_being_typed = declaration.kind == Kind::symbol && file != nullptr &&
                                line.holds(declaration.definition.begin) &&
                                declaration.definition.end + 1 >= line.end;
    if (completions.size() >= most_answers || is_being_typed ||
        (scope != Span{} && (line.end < scope.begin || line.begin > scope.end))) {
      continue;
    }
    Completion completion{declaration.name, highlight_of(declaration.kind), detail_of(declaration)};
    // A name of the scope that the line is in needs no more than its definition gives it.
    if (declaration.definition != Span{} && last_part_of(declaration.name) != declaration.name) {
      const Word brief{sources_.text_of(declaration.definition), {line.begin, line.begin}};
      if (file != nullptr && !offered.contains(std::string(brief.text)) &&
          names_.means(brief, declaration) && names_.resolve(brief).size() == 1) {
        offer({std::string(brief.text), completion.kind, completion.detail});
      }
    }
    if (declaration.name.find('@', 1) == std::string::npos) {
      offer(std::move(completion));
    }
  }
  const isa::Decoder* decoder = attempt_->machine->processors.front().decoder;
  for (const auto& [highlight, words] : (file != nullptr ? syntax_of(*file) : syntax_).words) {
    for (const std::string& word : words) {
      const bool has_meaning = decoder != nullptr && highlight == Highlight::instruction;
      offer(
          {word, highlight, std::string(has_meaning ? decoder->meaning_of(lower_case(word)) : "")});
    }
  }
  // No language predefines these, so either a definition or the number must be written.
  const std::string_view form = attempt_->program.constant_form;
  for (const emu::HardwareName& hardware : hardware_names(*attempt_->machine)) {
    const std::string number = fmt::format("${:02X}", hardware.value);
    offer({hardware.name, Highlight::constant, number + ": " + hardware.meaning, number,
           fmt::format(fmt::runtime(form), hardware.name, number)});
  }
  return completions;
}

std::vector<Landmark> Assistant::definitions(const Position& position) const {
  std::vector<Landmark> found;
  const std::optional<Word> word = word_at(position);
  for (const Declaration* declaration :
       word ? names_.resolve(*word) : std::vector<const Declaration*>()) {
    const Span span = declaration->definition;
    if (span != Span{} && can_be_opened(sources_.file_of(span))) {
      found.push_back({declaration->name, detail_of(*declaration), sources_.locate(span)});
    }
  }
  return found;
}

std::vector<Landmark> Assistant::references(const Position& position) const {
  std::vector<Landmark> found;
  const std::optional<Word> asked = word_at(position);
  const auto meant = asked ? names_.resolve(*asked) : std::vector<const Declaration*>();
  if (meant.empty()) {
    return found;
  }
  const std::string key = lower_case(last_part_of(meant.front()->name));
  for (const auto& file : sources_.files()) {
    visit_words(*file, syntax_of(*file), [&](const Word& word) {
      if (found.size() == most_answers || !lower_case(word.text).ends_with(key) ||
          !can_be_opened(*file)) {
        return;
      }
      if (std::any_of(meant.begin(), meant.end(),
                      [&](const Declaration* one) { return names_.means(word, *one); })) {
        Location location = sources_.locate(word.span);
        found.push_back({location.line_text, {}, std::move(location)});
      }
    });
  }
  return found;
}

std::vector<Landmark> Assistant::outline(const std::string& path) const {
  const SourceFile* file = sources_.find(path);
  std::map<std::uint32_t, const Declaration*> in_order;
  for (const Declaration& declaration : names_.all()) {
    const Span span = declaration.definition;
    if (span != Span{} && declaration.scope == Span{} && &sources_.file_of(span) == file &&
        in_order.size() < most_answers) {
      in_order.try_emplace(span.begin, &declaration);
    }
  }
  std::vector<Landmark> found;
  found.reserve(in_order.size());
  for (const auto& [offset, declaration] : in_order) {
    found.push_back(
        {declaration->name, detail_of(*declaration), sources_.locate(declaration->definition)});
  }
  return found;
}

std::vector<LineFacts> Assistant::line_facts(const std::string& path) const {
  const SourceFile* file = sources_.find(path);
  return file != nullptr ? facts_of_lines(*attempt_, *file) : std::vector<LineFacts>();
}

}  // namespace byteyard
