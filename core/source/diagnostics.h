#pragma once

#include <cstdint>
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

// What a message is about. The workbench reads this to add its own advice.
struct Subject {
  enum class Kind : std::uint8_t {
    none,
    unknown_operation,  // What a statement starts with, or what is called.
    unknown_value,
    character,
  };

  Kind kind = Kind::none;
  std::string text;  // The name, or what `describe_character` says.
};

Subject unknown_operation(std::string_view name);
Subject unknown_value(std::string_view name);
Subject stray_character(char32_t code);

// What a language has to say. Plain text converts to one.
struct Message {
  Message(const char* words);
  Message(std::string_view words);
  Message(std::string words);
  Message(std::string words, Subject about);

  std::string text;
  Subject subject;
};

// Complete in itself: it outlives the sources that it speaks of.
struct Diagnostic {
  Severity severity = Severity::error;
  std::string message;
  std::optional<Location> location;
  std::vector<Note> notes;
  Subject subject;
  bool is_advice = false;  // A warning that fails neither a strict build nor a test.
};

// Another place that bears on a message, such as an earlier definition.
struct Related {
  std::string message;
  Span span;
};

// Looks up the place, and adds a note for each related place and each link of the chain.
Diagnostic make_diagnostic(const SourceSet& sources, Severity severity, Origin origin,
                           const Message& message, const std::vector<Related>& related = {});

// `file:line:column: error: message`, the line, a caret, then the notes.
std::string render(const Diagnostic& diagnostic);

// Collects a build's messages. A place is reported once, however often a loop or macro repeats it.
class Diagnostics {
 public:
  static constexpr std::size_t most_of_a_kind = 100;

  explicit Diagnostics(const SourceSet& sources) : sources_(&sources) {}

  void error(Origin origin, const Message& message, const std::vector<Related>& related = {});
  void warning(Origin origin, const Message& message, const std::vector<Related>& related = {});
  // Warns of what is most likely a slip, but may be meant.
  void advise(Origin origin, const Message& message, const std::vector<Related>& related = {});
  // The error that ends a build early. It is always shown, and last.
  void fatal(Origin origin, std::string_view message);

  bool has_errors() const { return !error_places_.empty(); }

  // In the order of the source.
  std::vector<Diagnostic> sorted() const;

 private:
  using Places = std::set<std::uint32_t>;

  void add(Places& places, Severity severity, Origin origin, const Message& message,
           const std::vector<Related>& related);

  const SourceSet* sources_;
  Places error_places_;
  Places warning_places_;
  Places advice_places_;
  std::vector<std::pair<std::uint32_t, Diagnostic>> by_offset_;
};

}  // namespace byteyard
