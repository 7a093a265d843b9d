#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/syntax.h"
#include "core/program/program.h"
#include "core/source/diagnostics.h"
#include "core/source/files.h"
#include "core/source/source_set.h"

namespace byteyard {

struct LanguageInfo {
  std::string_view id;
  std::string_view name;
  std::string_view summary;
  std::vector<std::string_view> extensions;  // With their dots. A new file gets the first.
  std::string_view output_extension;
  std::vector<std::string_view> dialects;  // Besides the default, which has no name.
  std::vector<std::string_view> machines;  // The ids of those that run its programs.
  std::string_view generates;  // The id of the language of its `GeneratedSource`, if it has one.
  std::string_view machine = machines.empty() ? "" : machines.front();  // The usual one.
};

struct Definition {
  std::string name;
  std::string value;  // As the user wrote it. Empty if they gave none.
};

struct BuildOptions {
  std::string main;
  std::string dialect;
  std::vector<std::string> include_folders;
  std::vector<Definition> definitions;
  std::vector<Definition> constants;  // For a language whose definitions are text, and not values.
  std::vector<std::string> further_sources;  // Read after the main file, as one program.
  std::string output_path;  // Where the raw output will go, since a source may name that file too.
  Bytes patched;            // What the raw output holds before the build writes over it.
  // Options of one language, by the long names of its original's flags.
  std::set<std::string> switches;
  bool strict = false;  // Warnings fail the build.
  bool is_for_editor = false;
  std::int64_t most_steps = 40'000'000;  // Of the `Budget`, in a language whose sources can loop.
  std::string machine;  // The id of one to take the place of the source's own choice.
};

// What a language reads from and reports to during one build.
struct BuildContext {
  const Files& files;
  const BuildOptions& options;
  const SourceFile& main;
  SourceSet& sources;
  Diagnostics& diagnostics;
  std::string& printed;  // What the source prints while it is built.

  bool wants_declarations() const { return options.is_for_editor || diagnostics.has_errors(); }
};

// A language keeps nothing between builds, and returns in bounded time whatever the source says.
class Language {
 public:
  virtual ~Language() = default;

  virtual LanguageInfo info() const = 0;
  virtual Syntax syntax() const = 0;

  // The library that it brings. A source is loaded from one of these under the same path.
  virtual std::span<const BundledFile> bundled_files() const { return {}; }

  // Where languages share an extension: how many signs of this one, and of no other, a text has.
  virtual int count_marks(std::string_view /*text*/) const { return 0; }

  // After an error the result is only for the editor, and holds what could be made out.
  virtual Program build(const BuildContext& context) const = 0;
};

}  // namespace byteyard
