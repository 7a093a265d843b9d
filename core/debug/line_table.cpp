#include "core/debug/line_table.h"

#include "core/workbench/source_index.h"

namespace byteyard {

LineTable::LineTable(const Executable& executable)
    : executable_(&executable), hides_library_(is_compiled(executable)) {}

const LineTable::Chain& LineTable::at(emu::Address address) {
  const auto [known, is_new] = chains_.try_emplace(address);
  if (is_new) {
    known->second = find_chain(address);
  }
  return known->second;
}

LineTable::Chain LineTable::find_chain(emu::Address address) {
  const SourceSet& sources = executable_->sources;
  const SourceMap& map = executable_->program.source_map;
  const SourceMap::Entry* entry = map.entry_at(address);
  const std::vector<Origin> calls = calls_to(sources, entry != nullptr ? entry->origin : Origin{});
  if (calls.empty() || (hides_library_ && is_in_library(sources.file_of(calls.back().span).path))) {
    return {};
  }
  Chain chain;
  for (const Origin& origin : calls) {
    const SourceFile& file = sources.file_of(origin.span);
    const int number = file.line_of(origin.span.begin);
    const auto [indexed, is_new] =
        indexes_.try_emplace({file.path, number}, static_cast<int>(lines_.size()));
    if (is_new) {
      lines_.push_back({file.path, number});
    }
    chain.links.push_back({indexed->second, origin});
  }
  const bool starts_entry = address == entry->address;
  const std::vector<Origin> before =
      entry == map.entries().data() ? std::vector<Origin>() : calls_to(sources, entry[-1].origin);
  const auto goes_on = [&](std::size_t level) {
    return !starts_entry || (level + 1 < before.size() && before[level] == calls[level] &&
                             before[level + 1].expansion == calls[level + 1].expansion);
  };
  while (chain.first_new + 1 < calls.size() && goes_on(chain.first_new)) {
    ++chain.first_new;
  }
  return chain;
}

}  // namespace byteyard
