#include "core/workbench/source_index.h"

#include <algorithm>

namespace byteyard {
namespace {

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

// The link of the chain of calls and includes that lies on the line.
std::optional<Origin> link_on_line(const SourceSet& sources, Origin origin, const std::string& path,
                                   int line) {
  while (origin.span != Span{}) {
    const SourceFile& file = sources.file_of(origin.span);
    const auto next_line = std::upper_bound(file.line_starts.begin(), file.line_starts.end(),
                                            origin.span.begin - file.base);
    if (next_line - file.line_starts.begin() == line && file.path == path) {
      return origin;
    }
    origin = origin.expansion == no_expansion ? Origin{} : sources.expansion(origin.expansion).from;
  }
  return std::nullopt;
}

}  // namespace

std::vector<SourceSymbol> symbols_of(const Executable& executable, std::size_t most) {
  const bool compiled = is_compiled(executable);
  std::vector<SourceSymbol> symbols;
  for (const Symbol& symbol : executable.program.symbols) {
    if (const auto name = source_name(symbol.name, compiled); name && symbols.size() < most) {
      symbols.push_back({std::string(*name), symbol.value});
      if (symbol.definition != Span{}) {
        symbols.back().definition = executable.sources.locate(symbol.definition);
      }
    }
  }
  return symbols;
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

std::vector<emu::Address> addresses_of_line(const Executable& executable, const std::string& path,
                                            int line) {
  std::vector<emu::Address> starts;
  std::optional<Origin> previous;
  for (const SourceMap::Entry& entry : executable.program.source_map.entries()) {
    const std::optional<Origin> link = link_on_line(executable.sources, entry.origin, path, line);
    if (link && (!previous || previous->expansion != link->expansion)) {
      starts.push_back(entry.address);
    }
    previous = link;
  }
  return starts;
}

}  // namespace byteyard
