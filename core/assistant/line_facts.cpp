#include "core/assistant/line_facts.h"

#include <map>

#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

constexpr std::size_t most_bytes_shown = 4;

std::vector<isa::Instruction> decode_all(const isa::Decoder& decoder,
                                         std::span<const std::uint8_t> bytes, std::uint32_t address,
                                         isa::Widths widths) {
  std::vector<isa::Instruction> instructions;
  while (!bytes.empty()) {
    std::optional<isa::Instruction> next = decoder.decode(bytes, address, widths);
    if (!next) {
      return {};
    }
    address += next->size;
    bytes = bytes.subspan(next->size);
    instructions.push_back(std::move(*next));
  }
  return instructions;
}

}  // namespace

std::vector<isa::Instruction> instructions_of(const Executable& executable,
                                              const SourceMap::Entry& entry) {
  const isa::Decoder* decoder = decoder_of(executable, entry);
  if (decoder == nullptr || entry.content == Content::data) {
    return {};
  }
  const bool is_long = entry.content == Content::long_code;
  const std::span<const std::uint8_t> bytes = bytes_of(executable, entry);
  std::vector<isa::Instruction> found =
      decode_all(*decoder, bytes, entry.run_address, {is_long, is_long});
  // The 65816's modes are not known while assembling, but only one width fits the bytes.
  if (found.size() != 1 && !is_long) {
    std::vector<isa::Instruction> wide =
        decode_all(*decoder, bytes, entry.run_address, {true, true});
    if (wide.size() == 1 || found.empty()) {
      return wide;
    }
  }
  return found;
}

std::vector<LineFacts> facts_of_lines(const Executable& executable, const SourceFile& file) {
  const Span whole = file.span(0, file.text.size());
  std::map<int, std::pair<ExpansionId, LineFacts>> by_line;
  for (const SourceMap::Entry& entry : executable.program.source_map.entries()) {
    const std::span<const std::uint8_t> bytes = bytes_of(executable, entry);
    std::optional<std::vector<isa::Instruction>> instructions;
    for (const Origin& link : calls_to(executable.sources, entry.origin)) {
      if (!whole.holds(link.span.begin) || bytes.empty()) {
        continue;
      }
      const int line = file.line_of(link.span.begin);
      auto& [expansion, facts] =
          by_line.try_emplace(line, link.expansion, LineFacts{line, entry.run_address})
              .first->second;
      if (expansion != link.expansion) {
        continue;
      }
      facts.size += entry.size;
      const auto shown =
          bytes.first(std::min(bytes.size(), most_bytes_shown - facts.first_bytes.size()));
      facts.first_bytes.insert(facts.first_bytes.end(), shown.begin(), shown.end());
      if (!instructions) {
        instructions = instructions_of(executable, entry);
      }
      for (const isa::Instruction& instruction : *instructions) {
        facts.time = facts.time.value_or(isa::Time{}) += instruction.time;
      }
    }
  }
  std::vector<LineFacts> all;
  all.reserve(by_line.size());
  for (auto& [line, known] : by_line) {
    all.push_back(std::move(known.second));
  }
  return all;
}

std::vector<LinePart> parts_of_line(const Executable& executable, Span line, std::size_t most) {
  std::vector<LinePart> parts;
  std::optional<ExpansionId> first_expansion;
  for (const SourceMap::Entry& entry : executable.program.source_map.entries()) {
    const std::vector<Origin> calls = calls_to(executable.sources, entry.origin);
    const auto link = std::find_if(calls.begin(), calls.end(),
                                   [&](const Origin& each) { return line.holds(each.span.begin); });
    if (link == calls.end() || first_expansion.value_or(link->expansion) != link->expansion) {
      continue;
    }
    first_expansion = link->expansion;
    const bool is_in_macro = link + 1 != calls.end();
    parts.push_back({&entry, is_in_macro ? link[1] : *link, is_in_macro});
    if (parts.size() == most) {
      break;
    }
  }
  return parts;
}

}  // namespace byteyard
