#include "core/debug/layout.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

struct MovedSymbol {
  const Symbol* symbol;
  std::int64_t earlier;
};

std::vector<MovedSymbol> changed_symbols(const Program& from, const Program& to) {
  std::unordered_map<std::string_view, std::int64_t> earlier;
  for (const Symbol& symbol : from.symbols) {
    earlier.emplace(symbol.name, symbol.value);
  }
  std::vector<MovedSymbol> changed;
  for (const Symbol& symbol : to.symbols) {
    const auto known = earlier.find(symbol.name);
    if (known != earlier.end() && known->second != symbol.value) {
      changed.push_back({&symbol, known->second});
    }
  }
  std::sort(changed.begin(), changed.end(), [](const auto& first, const auto& second) {
    return std::tie(first.earlier, first.symbol->name) <
           std::tie(second.earlier, second.symbol->name);
  });
  return changed;
}

using CodeByAddress = std::map<emu::Address, const SourceMap::Entry*>;

CodeByAddress statements_of_code(const Program& program) {
  CodeByAddress statements;
  for (const SourceMap::Entry& entry : program.source_map.entries()) {
    if (entry.content != Content::data && entry.size > 0) {
      statements.insert_or_assign(statements.end(), entry.address, &entry);
    }
  }
  return statements;
}

std::optional<std::uint32_t> memory_named_by(const Executable& executable,
                                             const SourceMap::Entry& entry) {
  const isa::Decoder* decoder = decoder_of(executable, entry);
  isa::Widths widths{entry.content == Content::long_code};
  const auto instruction =
      decoder != nullptr ? decoder->decode(bytes_of(executable, entry), entry.run_address, widths)
                         : std::nullopt;
  return instruction && instruction->uses_address ? instruction->address : std::nullopt;
}

// A variable is often just a constant, and is known by an instruction's address changing with it.
// A short address is the low end of its value.
const Symbol* variable_behind(std::uint32_t before, std::uint32_t after,
                              const std::vector<MovedSymbol>& changed) {
  const auto found = std::find_if(changed.begin(), changed.end(), [&](const MovedSymbol& each) {
    const auto distance =
        static_cast<std::uint32_t>(each.symbol->value) - static_cast<std::uint32_t>(each.earlier);
    return after - before == distance && ((each.earlier ^ before) & 0xFF) == 0;
  });
  return found != changed.end() ? found->symbol : nullptr;
}

std::optional<std::string> find_moved_local(const CallFrames& from, const CallFrames& to) {
  std::map<std::pair<std::string_view, std::string_view>, std::vector<std::int64_t>> earlier;
  for (const CallFrames::Routine& routine : from.routines) {
    for (const CallFrames::Variable& variable : routine.variables) {
      earlier[{routine.name, variable.name}].push_back(variable.offset);
    }
  }
  for (const CallFrames::Routine& routine : to.routines) {
    for (const CallFrames::Variable& variable : routine.variables) {
      const auto known = earlier.find({routine.name, variable.name});
      if (known != earlier.end() &&
          std::count(known->second.begin(), known->second.end(), variable.offset) == 0) {
        return fmt::format("'{}' of '{}' has moved", variable.name, routine.name);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> find_move(const Executable& from, const Executable& to) {
  const std::vector<MovedSymbol> changed = changed_symbols(from.program, to.program);
  const auto has_moved = [](std::string_view name) { return fmt::format("'{}' has moved", name); };
  bool has_unnamed_move = false;
  for (const MovedSymbol& each : changed) {
    const auto name = source_name(each.symbol->name, is_compiled(to));
    if (each.symbol->is_label && name) {
      return has_moved(*name);
    }
    has_unnamed_move = has_unnamed_move || each.symbol->is_label;
  }
  if (auto local = find_moved_local(from.program.call_frames, to.program.call_frames)) {
    return local;
  }

  // The program counter, or a return address, may be that of any instruction.
  const CodeByAddress statements = statements_of_code(to.program);
  for (const auto& [address, entry] : statements_of_code(from.program)) {
    const auto next = statements.upper_bound(address);
    const SourceMap::Entry* now = next != statements.begin() ? std::prev(next)->second : nullptr;
    if (now == nullptr || now->address != address) {
      const Location place = from.sources.locate(entry->origin.span);
      return fmt::format("the code of {}:{} has moved", place.path, place.line);
    }
    const auto [old_bytes, new_bytes] = std::pair(bytes_of(from, *entry), bytes_of(to, *now));
    if (std::equal(old_bytes.begin(), old_bytes.end(), new_bytes.begin(), new_bytes.end())) {
      continue;
    }
    const auto [before, after] =
        std::pair(memory_named_by(from, *entry), memory_named_by(to, *now));
    if (const Symbol* moved =
            before && after ? variable_behind(*before, *after, changed) : nullptr) {
      return has_moved(moved->name);
    }
  }
  return has_unnamed_move ? std::optional<std::string>("the compiled code has moved")
                          : std::nullopt;
}

}  // namespace byteyard
