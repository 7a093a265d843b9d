#include "core/workbench/pasted_text.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard {
namespace {

std::optional<char32_t> first_lookalike(std::string_view line, const Syntax& syntax) {
  const auto starts_comment = [&](const std::string& mark) { return line.starts_with(mark); };
  bool is_in_string = false;
  while (!line.empty()) {
    const auto [code, length] = first_character(line);
    if (code == '"') {
      is_in_string = !is_in_string;
    } else if (!is_in_string && is_lookalike(code)) {
      return code;
    } else if (!is_in_string && std::any_of(syntax.line_comments.begin(),
                                            syntax.line_comments.end(), starts_comment)) {
      break;
    }
    line.remove_prefix(length);
  }
  return std::nullopt;
}

}  // namespace

void name_pasted_characters(const Syntax& syntax, std::vector<Diagnostic>& diagnostics) {
  for (Diagnostic& diagnostic : diagnostics) {
    if (const auto code = diagnostic.location
                              ? first_lookalike(diagnostic.location->line_text, syntax)
                              : std::nullopt) {
      const std::string description = describe_character(*code);
      const Subject& subject = diagnostic.subject;
      if (subject.kind != Subject::Kind::character || subject.text != description) {
        diagnostic.message += "; this line has a " + description;
      }
    }
  }
}

}  // namespace byteyard
