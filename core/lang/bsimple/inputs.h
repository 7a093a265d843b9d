#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/language.h"

namespace byteyard::bsimple {

// Made by the build from the folder `library`.
std::span<const BundledFile> library_files();

// Finds the files of one build, and reports on places in them.
class Inputs {
 public:
  explicit Inputs(const BuildContext& context) : context_(context) {}

  const BuildContext& context() const { return context_; }

  // Looks in the current folder, beside the file at `from`, then in the include folders.
  std::optional<std::string> find(std::string_view path, Span from);
  const SourceFile* load(std::string_view path, Span from);
  // The bundled file that `NAME.i` or `.../lib/NAME.i` stands for, or null.
  const SourceFile* load_bundled(std::string_view path);
  static bool is_bundled(const SourceFile& file);

  // False if the file has been included before.
  bool note_inclusion(const SourceFile& file, Span from);
  // A span with the chain of includes that led to its file.
  Origin origin_of(Span span) const;

  void error(Span span, const Message& message, const std::vector<Related>& related = {}) const;
  void warning(Span span, std::string_view message) const;
  void advise(Span span, std::string_view message) const;

 private:
  const BuildContext& context_;
  std::map<std::string, bool> existence_;
  std::map<std::string_view, const SourceFile*> bundled_;
  std::map<const SourceFile*, ExpansionId> inclusions_;
};

}  // namespace byteyard::bsimple
