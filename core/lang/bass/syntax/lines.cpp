#include "core/lang/bass/syntax/lines.h"

#include <array>

#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

bool is_blank(char letter) {
  return letter == ' ' || letter == '\t';
}

// The letters that can end a statement, hide its end, or make it need more than trimming.
constexpr auto is_notable = [] {
  std::array<bool, 256> notable{};
  for (const char letter : std::string_view("\n;/\"'{\t")) {
    notable[static_cast<std::uint8_t>(letter)] = true;
  }
  return notable;
}();

}  // namespace

bool LineReader::read(Line& line) {
  while (position_ < text_.size()) {
    while (position_ < text_.size() && is_blank(text_[position_])) {
      ++position_;
    }
    const std::size_t begin = position_;
    const bool is_plain = skip_statement();
    const std::string_view text = trim(text_.substr(begin, position_ - begin));
    if (position_ < text_.size() && text_[position_] == '/') {
      position_ = std::min(text_.find('\n', position_), text_.size());
    }
    ++position_;
    if (!text.empty()) {
      line = Line();
      line.text = is_plain ? text : squeeze(text);
      line.origin.span = {static_cast<std::uint32_t>(begin),
                          static_cast<std::uint32_t>(begin + text.size())};
      line.has_defines = !is_plain && text.find('}', text.find('{')) != std::string_view::npos;
      return true;
    }
  }
  return false;
}

bool LineReader::skip_statement() {
  bool is_plain = true;
  bool follows_space = false;
  std::size_t end = position_;
  for (; end < text_.size(); ++end) {
    const char letter = text_[end];
    is_plain &= !(follows_space & (letter == ' '));
    follows_space = letter == ' ';
    if (!is_notable[static_cast<std::uint8_t>(letter)]) {
      continue;
    }
    if (letter == '\n' || letter == ';' || text_.substr(end).starts_with("//")) {
      break;
    }
    is_plain = false;
    if (letter == '"' || letter == '\'') {
      if (end >= line_end_) {
        line_end_ = std::min(text_.find('\n', end), text_.size());
      }
      end += quoted_length(text_.substr(end, line_end_ - end)) - 1;
    }
  }
  position_ = end;
  return is_plain;
}

std::string_view LineReader::squeeze(std::string_view text) {
  const auto is_wide = [](char left, char right) {
    return right == '\t' || (left == ' ' && right == ' ');
  };
  if (std::adjacent_find(text.begin(), text.end(), is_wide) == text.end()) {
    return text;
  }
  std::string squeezed;
  while (!text.empty()) {
    const std::size_t length = quoted_length(text);
    if (!is_blank(text[0])) {
      squeezed += text.substr(0, length);
    } else if (!squeezed.ends_with(' ')) {
      squeezed += ' ';
    }
    text.remove_prefix(length);
  }
  // Even inside quotes, a tab counts as a space.
  std::replace(squeezed.begin(), squeezed.end(), '\t', ' ');
  return arena_.keep(squeezed);
}

Role role_of(std::string_view text) {
  if (!text.ends_with('{')) {
    return text == "}" ? Role::close : Role::plain;
  }
  if (text == "} else {" || text.starts_with("} else if ")) {
    return Role::next_branch;
  }
  if (text.starts_with("global ") || text.starts_with("parent ")) {
    text = after_first_word(text);
  }
  const std::string_view word = first_word(trim(text.substr(0, text.size() - 1)));
  if (word == "macro" || word == "inline") {
    return Role::open_macro;
  }
  if (word == "scope" || word == "namespace" || word == "function") {
    return Role::open_scope;
  }
  if (word == "while") {
    return Role::open_loop;
  }
  return word == "if" ? Role::open_branch : Role::open_block;
}

void match_braces(std::vector<Line>& lines, Diagnostics& diagnostics) {
  std::vector<std::uint32_t> open;
  for (std::uint32_t index = 0; index < lines.size(); ++index) {
    Line& line = lines[index];
    line.role = role_of(line.text);
    if (line.role == Role::close || line.role == Role::next_branch) {
      if (open.empty()) {
        diagnostics.error(line.origin, "this '}' closes no block");
        continue;
      }
      Line& opener = lines[open.back()];
      if (line.role == Role::next_branch && opener.role != Role::open_branch &&
          opener.role != Role::next_branch) {
        diagnostics.error(line.origin, "this 'else' follows no 'if'");
      }
      opener.partner = index;
      line.partner = open.back();
      open.pop_back();
    }
    if (line.role != Role::plain && line.role != Role::close) {
      open.push_back(index);
    }
  }
  for (const std::uint32_t index : open) {
    Line& line = lines[index];
    line.partner = static_cast<std::uint32_t>(lines.size());
    // A block that is never skipped can run to the end of the source, as it does in the originals.
    if (line.role == Role::open_block || line.role == Role::open_scope) {
      diagnostics.warning(line.origin, "this block is never closed");
    } else {
      diagnostics.error(line.origin, "this block is never closed");
    }
  }
}

}  // namespace byteyard::bass
