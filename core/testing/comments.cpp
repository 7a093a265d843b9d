#include "core/testing/comments.h"

#include <algorithm>
#include <optional>
#include <regex>

namespace byteyard::testing {
namespace {

// std::regex recurses for each character, so a longer string is taken to end with its line.
constexpr std::size_t longest_string = 2000;

class Scanner {
 public:
  Scanner(const Syntax& syntax, std::string_view wanted) : syntax_(syntax), wanted_(wanted) {
    // Only a pattern with a quote in it can hide a comment's mark, or keep a quote from doing so.
    for (const Syntax::Pattern& pattern : syntax.patterns) {
      if (pattern.pattern.find_first_of("\"'") != std::string::npos) {
        quoting_.emplace_back(pattern.pattern, std::regex::ECMAScript | std::regex::icase);
      }
    }
  }

  void scan(int number, std::string_view line) {
    if (!block_ && !can_matter(line)) {
      return;
    }
    std::size_t position = block_ ? finish_block(number, line, 0) : 0;
    while (position < line.size()) {
      const std::string_view rest = line.substr(position);
      for (const std::string& opener : syntax_.line_comments) {
        if (rest.starts_with(opener)) {
          keep(
              {number, std::string(line), position + opener.size(), line.size(), opener, "", true});
          return;
        }
      }
      for (const Syntax::BlockComment& block : syntax_.block_comments) {
        if (rest.starts_with(block.open)) {
          block_ = block;
        }
      }
      position = block_ ? finish_block(number, line, position + block_->open.size())
                        : position + token_length(rest);
    }
  }

  std::vector<Comment> take() { return std::move(found_); }

 private:
  bool can_matter(std::string_view line) const {
    return line.find(wanted_) != std::string_view::npos ||
           std::any_of(syntax_.block_comments.begin(), syntax_.block_comments.end(),
                       [&](const auto& block) { return line.find(block.open) < line.size(); });
  }

  // Gives the position after the comment. `begin` is 0 only if it opened on an earlier line.
  std::size_t finish_block(int number, std::string_view line, std::size_t begin) {
    const std::size_t end = std::min(line.find(block_->close, begin), line.size());
    const bool closes = end < line.size();
    const std::size_t after = end + block_->close.size();
    keep({number, std::string(line), begin, end, block_->open, block_->close, closes && begin > 0});
    if (closes) {
      block_.reset();
    }
    return after;
  }

  std::size_t token_length(std::string_view rest) const {
    const char* end = rest.data() + std::min(rest.size(), longest_string);
    std::cmatch match;
    for (const std::regex& pattern : quoting_) {
      if (std::regex_search(rest.data(), end, match, pattern,
                            std::regex_constants::match_continuous)) {
        if (match[0].second != end) {
          return std::max<std::size_t>(match.length(), 1);
        }
        // A string that is left open may be the very mistake that a comment after it expects.
        const bool is_open = rest.size() <= longest_string && rest.back() != rest.front();
        return is_open ? 1 : rest.size();
      }
    }
    return 1;
  }

  void keep(Comment comment) {
    if (comment.line_text.find(wanted_, comment.begin) < comment.end) {
      found_.push_back(std::move(comment));
    }
  }

  const Syntax& syntax_;
  std::string_view wanted_;
  std::vector<std::regex> quoting_;
  std::optional<Syntax::BlockComment> block_;
  std::vector<Comment> found_;
};

}  // namespace

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.find('\n', begin), text.size());
    lines.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return lines;
}

std::vector<Comment> find_comments(std::string_view text, const Syntax& syntax,
                                   std::string_view wanted) {
  if (text.find(wanted) == std::string_view::npos) {
    return {};
  }
  Scanner scanner(syntax, wanted);
  int number = 0;
  for (const std::string_view line : split_lines(text)) {
    scanner.scan(++number, line);
  }
  return scanner.take();
}

}  // namespace byteyard::testing
