#include "core/debug/disassembly.h"

#include <fmt/format.h>

namespace byteyard {
namespace {

// BASLIKE's text follows its instruction.
constexpr std::size_t longest_instruction = 256;

Bytes read_code(const emu::Processor& processor, std::uint32_t address) {
  Bytes bytes;
  while (bytes.size() < longest_instruction) {
    const std::optional<emu::CodeByte> byte = processor.code_at(address + bytes.size());
    if (!byte) {
      break;
    }
    bytes.push_back(byte->value);
  }
  return bytes;
}

}  // namespace

std::vector<DisassembledLine> disassemble(const Executable& executable, const AddressNames& names,
                                          const ProcessorKind& kind,
                                          const emu::Processor& processor,
                                          std::optional<std::uint32_t> address, int count) {
  const isa::Decoder* decoder = kind.decoder;
  const emu::ProgramCounter counter = processor.program_counter();
  isa::Widths widths{counter.has_long_data, counter.has_long_index};
  std::vector<DisassembledLine> lines;
  for (std::uint32_t next = address.value_or(counter.address); decoder != nullptr && count > 0;
       --count) {
    DisassembledLine line{next, std::string(names.find(next)), read_code(processor, next)};
    if (line.bytes.empty()) {
      break;
    }
    const std::optional<isa::Instruction> instruction = decoder->decode(line.bytes, next, widths);
    line.text =
        instruction ? names.text_of(*instruction) : fmt::format("db ${:02X}", line.bytes[0]);
    line.bytes.resize(instruction ? instruction->size : 1);
    line.is_next = next == counter.address;
    if (const auto origin =
            executable.program.source_map.origin_of(processor.code_at(next)->address)) {
      line.location = executable.sources.locate(origin->span);
    }
    next += line.bytes.size();
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace byteyard
