#include <fmt/format.h>

#include <charconv>

#include "core/assistant/assistant.h"
#include "core/source/text.h"
#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

constexpr std::size_t most_lines = 12;
constexpr std::size_t most_parts = 2000;

void add_line(std::vector<std::string>& lines, std::string line) {
  if (lines.size() <= most_lines) {
    lines.push_back(lines.size() < most_lines ? std::move(line) : "…");
  }
}

std::string describe_cost(std::int64_t size, isa::Time time, std::string_view unit) {
  std::string bytes = fmt::format("{} byte{}", size, size == 1 ? "" : "s");
  if (time.most == 0) {
    return bytes;
  }
  if (time.most == 1 && unit == "cycles") {
    unit = "cycle";
  }
  return time.least == time.most
             ? fmt::format("{}, {} {}", bytes, time.most, unit)
             : fmt::format("{}, {} to {} {}", bytes, time.least, time.most, unit);
}

Span line_of(const SourceSet& sources, const Word& word) {
  const SourceFile& file = sources.file_of(word.span);
  return file.span_of_line(file.line_of(word.span.begin));
}

}  // namespace

Hover Assistant::hover(const Position& position) const {
  Hover hover;
  if (const std::optional<Word> word = word_at(position)) {
    for (const auto explain :
         {&Assistant::explain_names, &Assistant::explain_instruction, &Assistant::explain_number}) {
      if (hover.is_empty()) {
        (this->*explain)(*word, hover);
      }
    }
  }
  return hover;
}

void Assistant::explain_names(const Word& word, Hover& hover) const {
  const std::vector<const Declaration*> meant = names_.resolve(word);
  if (meant.empty() || meant.front()->kind == Declaration::Kind::instruction) {
    return;
  }
  for (const Declaration* each : meant) {
    const std::string& head = each->detail.empty() ? each->name : each->detail;
    const std::string_view relation = is_compiled(*attempt_) ? " at " : " = ";
    add_line(hover.code, each->value
                             ? fmt::format("{}{}{}", head, relation, describe_number(*each->value))
                             : head);
  }
  if (const Span definition = meant.front()->definition; definition != Span{}) {
    const SourceFile& file = sources_.file_of(definition);
    if (std::string comment = comment_on(file, syntax_of(file), definition.begin);
        !comment.empty()) {
      hover.remarks.push_back(std::move(comment));
    }
  }
  if (meant.front()->kind == Declaration::Kind::macro) {
    explain_call(word, hover);
  }
}

// Instructions are shown with their arguments worked out, and anything else as the macro has it.
void Assistant::explain_call(const Word& word, Hover& hover) const {
  const AddressNames names(*attempt_);
  std::vector<std::string> lines;
  std::int64_t size = 0;
  isa::Time time;
  Origin last;
  for (const LinePart& part : parts_of_line(*attempt_, line_of(sources_, word), most_parts)) {
    if (!part.is_in_macro ||
        !sources_.expansion(part.origin.expansion).from.span.holds(word.span.begin)) {
      continue;
    }
    size += std::ssize(bytes_of(*attempt_, *part.entry));
    const std::vector<isa::Instruction> instructions = instructions_of(*attempt_, *part.entry);
    for (const isa::Instruction& instruction : instructions) {
      add_line(lines, "    " + names.text_of(instruction));
      time += instruction.time;
    }
    if (std::exchange(last, part.origin) != part.origin && instructions.empty()) {
      add_line(lines, fmt::format("    {}", sources_.text_of(part.origin.span)));
    }
  }
  hover.code.insert(hover.code.end(), lines.begin(), lines.end());
  if (const isa::Decoder* decoder = attempt_->machine->processors.front().decoder;
      decoder != nullptr && size > 0) {
    hover.remarks.push_back(describe_cost(size, time, decoder->time_unit));
  }
}

void Assistant::explain_instruction(const Word& word, Hover& hover) const {
  const isa::Decoder* decoder = attempt_->machine->processors.front().decoder;
  const std::string mnemonic = lower_case(word.text.substr(0, word.text.find('.')));
  if (decoder == nullptr || decoder->meaning_of(mnemonic).empty() ||
      (is_compiled(*attempt_) && &syntax_of(sources_.file_of(word.span)) == &syntax_)) {
    return;
  }
  const std::vector<LinePart> parts = parts_of_line(*attempt_, line_of(sources_, word), most_parts);
  const auto part = std::find_if(parts.begin(), parts.end(), [&](const LinePart& each) {
    return !each.is_in_macro && each.origin.span.holds(word.span.begin);
  });
  if (part != parts.end() && decoder_of(*attempt_, *part->entry) != decoder) {
    hover.remarks.push_back(describe_cost(part->entry->size, {}, {}));
    return;
  }
  hover.remarks.emplace_back(decoder->meaning_of(mnemonic));
  const auto instructions = part != parts.end() ? instructions_of(*attempt_, *part->entry)
                                                : std::vector<isa::Instruction>();
  if (!instructions.empty()) {
    const isa::Instruction& first = instructions.front();
    hover.code.push_back(AddressNames(*attempt_).text_of(first));
    hover.remarks.push_back(describe_cost(first.size, first.time, decoder->time_unit));
    hover.remarks.push_back(first.flags.empty() ? "Changes no flag"
                                                : fmt::format("Flags: {}", first.flags));
  }
}

// The word is what follows a hexadecimal number's sign.
void Assistant::explain_number(const Word& word, Hover& hover) const {
  const SourceFile& file = sources_.file_of(word.span);
  const char sign = word.span.begin > file.base ? word.text.data()[-1] : ' ';
  const bool has_prefix = word.text.starts_with("0x");
  const char* end = word.text.data() + word.text.size();
  std::uint32_t value = 0;
  const auto [stop, error] =
      std::from_chars(word.text.data() + (has_prefix ? 2 : 0), end, value, 16);
  // To the 65816, `#12` is a decimal value.
  const bool is_hexadecimal =
      has_prefix || sign == '$' || ((sign == '#' || sign == '&') && syntax_.ignore_case);
  if (!is_hexadecimal || error != std::errc() || stop != end) {
    return;
  }
  hover.code.push_back(describe_number(value));
  for (const emu::HardwareName& hardware : hardware_names(*attempt_->machine)) {
    if (hardware.is_address && hardware.value == value) {
      hover.remarks.push_back(hardware.name + ": " + hardware.meaning);
    }
  }
}

}  // namespace byteyard
