#include "core/workbench/source_index.h"

#include <algorithm>
#include <unordered_map>

namespace byteyard {
namespace {

// Of a deeper recursion, the outermost calls are left out.
constexpr std::size_t longest_chain = 64;

}  // namespace

// A compiler puts `_` before the source's names, and keeps all others to itself.
std::optional<std::string_view> source_name(std::string_view name, bool is_compiled) {
  if (!is_compiled) {
    return name;
  }
  const bool is_own = name.starts_with('_') && !name.starts_with("__");
  return is_own ? std::optional(name.substr(1)) : std::nullopt;
}

bool is_compiled(const Executable& executable) {
  return !executable.language->info().generates.empty();
}

// Where a symbol and a declaration come from one place, the symbol has the full name and the value.
std::vector<Declaration> declarations_of(const Executable& executable) {
  std::vector<Declaration> all;
  std::unordered_map<std::uint32_t, std::size_t> by_place;
  for (const Declaration& declaration : executable.program.declarations) {
    if (declaration.definition == Span{} ||
        by_place.try_emplace(declaration.definition.begin, all.size()).second) {
      all.push_back(declaration);
    }
  }
  const bool compiled = is_compiled(executable);
  for (const Symbol& symbol : executable.program.symbols) {
    const std::optional<std::string_view> name = source_name(symbol.name, compiled);
    if (!name) {
      continue;
    }
    if (const auto known = by_place.extract(symbol.definition.begin)) {
      all[known.mapped()].name = *name;
      all[known.mapped()].value = symbol.value;
    } else {
      all.push_back(
          {.name = std::string(*name), .definition = symbol.definition, .value = symbol.value});
    }
  }
  return all;
}

std::optional<std::int64_t> value_of_symbol(const Executable& executable, std::string_view name) {
  const bool compiled = is_compiled(executable);
  for (const Symbol& symbol : executable.program.symbols) {
    if (source_name(symbol.name, compiled) == name) {
      return symbol.value;
    }
  }
  return std::nullopt;
}

std::vector<Origin> calls_to(const SourceSet& sources, Origin origin) {
  std::vector<Origin> chain;
  bool is_link = true;
  for (std::size_t depth = 0; depth < longest_chain && origin.span != Span{}; ++depth) {
    if (is_link) {
      chain.push_back(origin);
    }
    if (origin.expansion == no_expansion) {
      break;
    }
    const Expansion& expansion = sources.expansion(origin.expansion);
    is_link = expansion.is_call;
    origin = expansion.from;
  }
  std::reverse(chain.begin(), chain.end());
  return chain;
}

std::optional<std::size_t> processor_of(const Executable& executable,
                                        const SourceMap::Entry& entry) {
  const std::string_view id = executable.program.source_map.processor_of(entry);
  const std::vector<ProcessorKind>& kinds = executable.machine->processors;
  for (std::size_t index = 0; index < kinds.size(); ++index) {
    if (id.empty() || kinds[index].id == id) {
      return index;
    }
  }
  return std::nullopt;
}

const isa::Decoder* decoder_of(const Executable& executable, const SourceMap::Entry& entry) {
  const std::optional<std::size_t> index = processor_of(executable, entry);
  return index ? executable.machine->processors[*index].decoder : nullptr;
}

std::vector<const SourceMap::Entry*> starts_of_line(const Executable& executable,
                                                    const std::string& path, int line) {
  const SourceFile* file = executable.sources.find(path);
  const Span wanted = file != nullptr ? file->span_of_line(line) : Span{};
  std::vector<const SourceMap::Entry*> starts;
  std::optional<ExpansionId> previous;
  for (const SourceMap::Entry& entry : executable.program.source_map.entries()) {
    std::optional<ExpansionId> present;
    for (const Origin& link : calls_to(executable.sources, entry.origin)) {
      present = wanted.holds(link.span.begin) ? link.expansion : present;
    }
    if (present && present != previous) {
      starts.push_back(&entry);
    }
    previous = present;
  }
  return starts;
}

std::span<const std::uint8_t> bytes_of(const Executable& executable,
                                       const SourceMap::Entry& entry) {
  for (const auto& [address, bytes] : executable.program.image.segments) {
    if (entry.address >= address &&
        std::size_t{entry.address} - address + entry.size <= bytes.size()) {
      return std::span(bytes).subspan(entry.address - address, entry.size);
    }
  }
  return {};
}

// A small number is far more often a count than the address of a name that happens to equal it.
AddressNames::AddressNames(const Executable& executable) {
  constexpr std::int64_t least_address = 0x100;
  const bool compiled = is_compiled(executable);
  for (const Symbol& symbol : executable.program.symbols) {
    const SourceMap::Entry* labelled = symbol.value < least_address
                                           ? executable.program.source_map.entry_at(symbol.value)
                                           : nullptr;
    if (symbol.value >= least_address ||
        (labelled != nullptr && labelled->run_address == symbol.value)) {
      names_.try_emplace(symbol.value, source_name(symbol.name, compiled).value_or(symbol.name));
    }
  }
  for (const emu::HardwareName& hardware : hardware_names(*executable.machine)) {
    if (hardware.is_address) {
      names_.try_emplace(hardware.value, hardware.name);
    }
  }
}

std::string_view AddressNames::find(std::uint32_t address) const {
  const auto found = names_.find(address);
  return found == names_.end() ? std::string_view() : found->second;
}

std::string AddressNames::text_of(const isa::Instruction& instruction) const {
  std::string operands = instruction.operands;
  if (const std::string_view name = instruction.address ? find(*instruction.address) : "";
      !name.empty()) {
    operands.replace(operands.find(instruction.address_text), instruction.address_text.size(),
                     name);
  }
  return operands.empty() ? instruction.mnemonic : instruction.mnemonic + " " + operands;
}

}  // namespace byteyard
