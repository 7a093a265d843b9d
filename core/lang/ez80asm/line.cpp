#include "core/lang/ez80asm/line.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

constexpr std::string_view blanks = " \t\f";

std::size_t find_outside_quotes(std::string_view text, char wanted, std::size_t from = 0) {
  while (from < text.size() && text[from] != wanted) {
    // The apostrophe of af' opens nothing.
    const bool may_open = text[from] == '"' || from == 0 || !is_letter(text[from - 1]);
    from += std::max<std::size_t>(may_open ? quoted_length(text.substr(from)) : 0, 1);
  }
  return from;
}

}  // namespace

Piece Piece::part(std::size_t begin, std::size_t end) const {
  end = std::min(end, text.size());
  begin = std::min(text.find_first_not_of(blanks, begin), end);
  while (end > begin && blanks.find(text[end - 1]) != std::string_view::npos) {
    --end;
  }
  // A line that a macro's arguments have changed no longer matches its source letter for letter.
  const bool is_as_written = span.end - span.begin == text.size();
  const Span place{span.begin + static_cast<std::uint32_t>(begin),
                   span.begin + static_cast<std::uint32_t>(end)};
  return {text.substr(begin, end - begin), is_as_written ? place : span};
}

Line split_line(Piece whole) {
  Line line;
  Piece rest = whole.part(0, find_outside_quotes(whole.text, ';'));
  const std::size_t stop = rest.text.find_first_of(" \t:\"'");
  if (stop != std::string_view::npos && stop > 0 && rest.text[stop] == ':') {
    line.label = rest.part(0, stop);
    rest = rest.part(stop + 1);
  }
  const std::size_t end = std::min(rest.text.find_first_of(" \t\"("), rest.text.size());
  line.operation = rest.part(0, end == 0 ? rest.text.size() : end);
  line.operands = rest.part(line.operation.text.size());
  line.statement = rest;
  return line;
}

std::vector<Piece> split_list(Piece list) {
  std::vector<Piece> items;
  for (std::size_t begin = 0; !list.empty() && begin <= list.text.size();) {
    const std::size_t end = find_outside_quotes(list.text, ',', begin);
    items.push_back(list.part(begin, end));
    if (items.back().empty()) {
      items.back().fail("something is missing beside this comma");
    }
    begin = end + 1;
  }
  return items;
}

std::size_t quoted_length(std::string_view text) {
  if (text.empty() || (text.front() != '"' && text.front() != '\'')) {
    return 0;
  }
  // A lone backslash or apostrophe between apostrophes is itself.
  if (text.starts_with("'''") || (text.starts_with("'\\'") && !text.starts_with("'\\''"))) {
    return 3;
  }
  for (std::size_t index = 1; index < text.size(); index += text[index] == '\\' ? 2 : 1) {
    if (text[index] == text.front()) {
      return index + 1;
    }
  }
  return 0;
}

std::string unquote(Piece quoted) {
  constexpr std::string_view escapes = "abefnrtv\\'\"?";
  constexpr std::string_view meanings = "\a\b\x1B\f\n\r\t\v\\'\"?";
  const std::size_t length = quoted_length(quoted.text);
  if (length == 0) {
    quoted.fail(fmt::format("this has no closing {}", quoted.text.front()));
  }
  if (length != quoted.text.size()) {
    quoted.part(length).fail("expected a comma after the string");
  }
  std::string text;
  for (std::size_t index = 1; index + 1 < length; ++index) {
    if (quoted.text[index] != '\\' || index + 2 == length) {
      text += quoted.text[index];
    } else if (const std::size_t which = escapes.find(quoted.text[++index]);
               which != std::string_view::npos) {
      text += meanings[which];
    } else {
      quoted.fail(fmt::format("unknown escape '\\{}'", quoted.text[index]));
    }
  }
  return text;
}

bool is_name_letter(char letter) {
  constexpr std::string_view signs = "+-*/<>&|^~[](),;:\"'";
  return letter > ' ' && letter < 0x7F && signs.find(letter) == std::string_view::npos;
}

}  // namespace byteyard::ez80asm
