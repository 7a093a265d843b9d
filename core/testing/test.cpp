#include "core/testing/test.h"

#include <fmt/format.h>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::testing {

void Verdict::fail(const Expectation& where, std::string_view message, std::string details) {
  const Comment& comment = where.comment;
  const auto column = [&](std::size_t offset) {
    return static_cast<int>(count_characters(comment.line_text.substr(0, offset))) + 1;
  };
  fail({Severity::error, printable(message),
        Location{normal_path(test_.options.main), comment.line, column(where.begin), comment.line,
                 column(where.end), comment.line_text}});
  outcome_.failures.back().details = std::move(details);
}

void Verdict::fail(std::string_view message, std::string details) {
  outcome_.failures.push_back({{Severity::error, printable(message)}, std::move(details)});
}

void Verdict::fail(Diagnostic diagnostic) {
  add_margin(diagnostic.location);
  for (Note& note : diagnostic.notes) {
    add_margin(note.location);
  }
  outcome_.failures.push_back({std::move(diagnostic)});
}

void Verdict::add_margin(std::optional<Location>& location) const {
  if (location && location->path == normal_path(test_.options.main) &&
      test_.margins.contains(location->line)) {
    const std::string& margin = test_.margins.at(location->line);
    location->line_text.insert(0, margin);
    location->column += static_cast<int>(margin.size());
    location->end_column += static_cast<int>(margin.size());
  }
}

std::string render(const Failure& failure) {
  return byteyard::render(failure.diagnostic) + printable(failure.details);
}

}  // namespace byteyard::testing
