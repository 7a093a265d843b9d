#include "core/source/diagnostics.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "core/source/text.h"

namespace byteyard {
namespace {

// A runaway recursion has thousands of links. Its two ends tell the story.
constexpr std::size_t innermost_links = 6;
constexpr std::size_t outermost_links = 2;

// Of a long line, only this much on each side of the caret is shown.
constexpr std::size_t excerpt_reach = 100;

constexpr std::uint32_t last_offset = std::numeric_limits<std::uint32_t>::max();

std::string_view name_of(Severity severity) {
  return severity == Severity::error ? "error" : "warning";
}

std::optional<Location> locate(const SourceSet& sources, Span span) {
  return span == Span{} ? std::nullopt : std::optional(sources.locate(span));
}

void add_chain(const SourceSet& sources, ExpansionId innermost, std::vector<Note>& notes) {
  std::vector<const Expansion*> chain;
  for (ExpansionId id = innermost; id != no_expansion; id = chain.back()->from.expansion) {
    chain.push_back(&sources.expansion(id));
  }
  for (std::size_t index = 0; index < chain.size(); ++index) {
    if (index == innermost_links && chain.size() > innermost_links + outermost_links + 1) {
      const std::size_t skipped = chain.size() - innermost_links - outermost_links;
      notes.push_back({fmt::format("and {} more", skipped), std::nullopt});
      index += skipped;
    }
    notes.push_back(
        {printable(chain[index]->description), locate(sources, chain[index]->from.span)});
  }
}

std::string excerpt(const Location& location) {
  const auto first = static_cast<std::size_t>(location.column);
  const std::size_t past_last = location.end_line == location.line
                                    ? static_cast<std::size_t>(location.end_column)
                                    : std::numeric_limits<std::size_t>::max();
  std::string line;
  std::string indent;
  std::string underline;
  std::string_view rest = location.line_text;
  for (std::size_t column = 1; !rest.empty() && column < first + excerpt_reach; ++column) {
    const auto [code, length] = first_character(rest);
    rest.remove_prefix(length);
    if (column + excerpt_reach < first) {
      continue;
    }
    append_utf8(line, code);
    if (column < first) {
      indent += code == '\t' ? '\t' : ' ';
    } else if (column > first && column < past_last) {
      underline += '~';
    }
  }
  if (line.empty() && first > 1) {
    return "";  // The place lies beyond what is kept of a very long line.
  }
  return fmt::format("{:>5} | {}\n      | {}^{}\n", location.line, printable(line), indent,
                     underline);
}

std::string render_message(std::string_view kind, std::string_view message,
                           const std::optional<Location>& location) {
  if (!location) {
    return fmt::format("{}: {}\n", kind, message);
  }
  return fmt::format("{}:{}:{}: {}: {}\n{}", printable(location->path), location->line,
                     location->column, kind, message, excerpt(*location));
}

}  // namespace

Subject unknown_operation(std::string_view name) {
  return {Subject::Kind::unknown_operation, std::string(name)};
}

Subject unknown_value(std::string_view name) {
  return {Subject::Kind::unknown_value, std::string(name)};
}

Subject stray_character(char32_t code) {
  return {Subject::Kind::character, describe_character(code)};
}

Message::Message(const char* words) : text(words) {}
Message::Message(std::string_view words) : text(words) {}
Message::Message(std::string words) : text(std::move(words)) {}
Message::Message(std::string words, Subject about)
    : text(std::move(words)), subject(std::move(about)) {}

Diagnostic make_diagnostic(const SourceSet& sources, Severity severity, Origin origin,
                           const Message& message, const std::vector<Related>& related) {
  Diagnostic diagnostic{
      severity, printable(message.text), locate(sources, origin.span), {}, message.subject};
  for (const Related& place : related) {
    diagnostic.notes.push_back({printable(place.message), locate(sources, place.span)});
  }
  add_chain(sources, origin.expansion, diagnostic.notes);
  return diagnostic;
}

std::string render(const Diagnostic& diagnostic) {
  std::string text =
      render_message(name_of(diagnostic.severity), diagnostic.message, diagnostic.location);
  for (const Note& note : diagnostic.notes) {
    text += render_message("note", note.message, note.location);
  }
  return text;
}

void Diagnostics::error(Origin origin, const Message& message,
                        const std::vector<Related>& related) {
  add(error_places_, Severity::error, origin, message, related);
}

void Diagnostics::warning(Origin origin, const Message& message,
                          const std::vector<Related>& related) {
  add(warning_places_, Severity::warning, origin, message, related);
}

void Diagnostics::advise(Origin origin, const Message& message,
                         const std::vector<Related>& related) {
  const std::size_t count = by_offset_.size();
  add(advice_places_, Severity::warning, origin, message, related);
  if (by_offset_.size() > count) {
    by_offset_.back().second.is_advice = true;
  }
}

void Diagnostics::fatal(Origin origin, std::string_view message) {
  error_places_.insert(origin.span.begin);
  by_offset_.emplace_back(last_offset,
                          make_diagnostic(*sources_, Severity::error, origin, message));
}

void Diagnostics::add(Places& places, Severity severity, Origin origin, const Message& message,
                      const std::vector<Related>& related) {
  if (places.size() > most_of_a_kind || !places.insert(origin.span.begin).second) {
    return;
  }
  if (places.size() > most_of_a_kind) {
    const std::string notice =
        fmt::format("more than {} {}s; the rest are not shown", most_of_a_kind, name_of(severity));
    by_offset_.emplace_back(last_offset, Diagnostic{severity, notice, std::nullopt, {}});
    return;
  }
  by_offset_.emplace_back(origin.span.begin,
                          make_diagnostic(*sources_, severity, origin, message, related));
}

std::vector<Diagnostic> Diagnostics::sorted() const {
  auto entries = by_offset_;
  std::stable_sort(entries.begin(), entries.end(),
                   [](const auto& left, const auto& right) { return left.first < right.first; });
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(entries.size());
  for (auto& [offset, diagnostic] : entries) {
    diagnostics.push_back(std::move(diagnostic));
  }
  return diagnostics;
}

}  // namespace byteyard
