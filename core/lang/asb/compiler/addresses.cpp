#include "core/lang/asb/compiler/addresses.h"

#include <fmt/format.h>

namespace byteyard::asb {
namespace {

// By address.
std::vector<Origin> statement_origins(const Model& model) {
  std::vector<Origin> origins(model.program.size() + model.statement_count);
  std::transform(model.program.begin(), model.program.end(), origins.begin(),
                 [](const Call& call) { return call.origin; });
  for (const Definition& body : model.definitions) {
    for (const Statement& statement : body.statements) {
      origins[model.program.size() + statement.address] = statement.call.origin;
    }
  }
  return origins;
}

// A site comes after its caller.
std::vector<Origin> site_origins(const emu::asb::Bytecode& code,
                                 const std::vector<Origin>& statements, SourceSet& sources) {
  std::vector<Origin> origins;
  origins.reserve(code.sites.size());
  std::vector<ExpansionId> expansions(code.sites.size(), no_expansion);
  for (const auto& [address, caller, body_name] : code.sites) {
    Origin origin = statements[address];
    if (caller != emu::asb::no_site) {
      if (expansions[caller] == no_expansion) {
        expansions[caller] = sources.add_expansion(
            {fmt::format("in '{}', called here", code.texts[body_name]), origins[caller], true});
      }
      origin.expansion = expansions[caller];
    }
    origins.push_back(origin);
  }
  return origins;
}

}  // namespace

SourceMap map_sources(const Model& model, const emu::asb::Bytecode& code, SourceSet& sources) {
  const std::vector<Origin> statements = statement_origins(model);
  SourceMap map;
  // The library's bodies are left out, so that a fault in one is shown at the user's own line.
  for (emu::Address address = 0; address < statements.size(); ++address) {
    if (!is_in_library(sources.file_of(statements[address].span).path)) {
      map.add({address, 1, statements[address]});
    }
  }
  const std::vector<Origin> sites = site_origins(code, statements, sources);
  std::size_t command = 0;
  for (std::uint32_t index = 0; index < code.instructions.size(); ++index) {
    while (command < model.program.size() && index >= code.entries[command + 1]) {
      ++command;
    }
    const std::uint32_t site = code.instruction_sites[index];
    if (site != emu::asb::no_site || command < model.program.size()) {
      map.add({.address = code.first_instruction + index,
               .size = 1,
               .origin = site != emu::asb::no_site ? sites[site] : statements[command],
               .content = Content::code});
    }
  }
  return map;
}

}  // namespace byteyard::asb
