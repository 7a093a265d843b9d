#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/source/source_set.h"

namespace byteyard {

enum class Severity { error, warning };

struct Note {
  std::string message;
  std::optional<Location> location;
};

// Complete in itself: it outlives the sources that it speaks of.
struct Diagnostic {
  Severity severity = Severity::error;
  std::string message;
  std::optional<Location> location;
  std::vector<Note> notes;
};

// Another place that bears on a message, such as an earlier definition.
struct Related {
  std::string message;
  Span span;
};

// Looks up the place, and adds a note for each related place and each link of the chain.
Diagnostic make_diagnostic(const SourceSet& sources, Severity severity, Origin origin,
                           std::string_view message, const std::vector<Related>& related = {});

// `file:line:column: error: message`, the line, a caret, then the notes.
std::string render(const Diagnostic& diagnostic);

// Collects a build's messages. A place is reported once, however often a loop or macro repeats it.
class Diagnostics {
 public:
  static constexpr std::size_t most_of_a_kind = 100;

  explicit Diagnostics(const SourceSet& sources) : sources_(&sources) {}

  void error(Origin origin, std::string_view message, const std::vector<Related>& related = {});
  void warning(Origin origin, std::string_view message, const std::vector<Related>& related = {});
  // The error that ends a build early. It is always shown, and last.
  void fatal(Origin origin, std::string_view message);

  bool has_errors() const { return !error_places_.empty(); }

  // In the order of the source.
  std::vector<Diagnostic> sorted() const;

 private:
  using Places = std::set<std::uint32_t>;

  void add(Places& places, Severity severity, Origin origin, std::string_view message,
           const std::vector<Related>& related);

  const SourceSet* sources_;
  Places error_places_;
  Places warning_places_;
  std::vector<std::pair<std::uint32_t, Diagnostic>> by_offset_;
};

}  // namespace byteyard
