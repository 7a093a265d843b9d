#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/assets/cache.h"
#include "core/workbench/catalog.h"

namespace byteyard {

// A program with all that is needed to run it and to speak of its lines.
struct Executable {
  const Language* language = nullptr;
  const MachineKind* machine = nullptr;
  SourceSet sources;
  Program program;
};

struct Build {
  std::shared_ptr<const Executable> executable;  // Null if the build failed.
  std::shared_ptr<const Executable> attempt;  // The same, or for an editor what a failed one left.
  std::vector<Diagnostic> diagnostics;
  std::string printed;
  // The id of the machine that it is for, even if it has failed. Empty if it was refused.
  std::string machine;
  // For an editor: the paths that it looked for, whether or not it found them.
  std::set<std::string> sought;
  std::vector<assets::Asset> assets;
};

// `NAME` or `NAME=VALUE`.
Definition parse_definition(const std::string& text);

// Null if this core has none.
assets::Converter built_in_converter();

// What is wrong with asking for this language, dialect and machine, if anything.
std::optional<std::string> check_choice(std::string_view language_id, std::string_view dialect,
                                        std::string_view machine = {});

// A main file that is already built for one of the language's machines is taken as it is.
Build build(std::string_view language_id, const Files& files, const BuildOptions& options);
// For one of many builds: the pictures and sounds that have not changed are not converted again.
Build build(std::string_view language_id, const Files& files, const BuildOptions& options,
            assets::Cache& conversions);

}  // namespace byteyard
