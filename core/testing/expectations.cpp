#include "core/testing/expectations.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace byteyard::testing {
namespace {

constexpr std::string_view blanks = " \t";
constexpr std::size_t nowhere = std::string_view::npos;

// In the order of `Kind`.
constexpr std::array<std::string_view, static_cast<std::size_t>(Kind::unknown)> known_words = {
    "bytes",      "prints",  "contains", "error",     "warning", "holds",  "memory", "cycles",
    "screenshot", "picture", "dialect",  "arguments", "frames",  "at",     "type",   "press",
    "release",    "pad",     "program",  "language",  "machine", "define", "include"};

Kind kind_of(std::string_view word) {
  return static_cast<Kind>(std::find(known_words.begin(), known_words.end(), word) -
                           known_words.begin());
}

std::string_view word_after(std::string_view text, std::size_t arrow_at) {
  const std::size_t begin =
      std::min(text.find_first_not_of(blanks, arrow_at + arrow.size()), text.size());
  return text.substr(begin, text.find_first_of(blanks, begin) - begin);
}

// An arrow before any other word is prose, or part of the text of the expectation before it.
std::size_t find_known_arrow(std::string_view text, std::size_t from) {
  for (std::size_t place = text.find(arrow, from); place != nowhere;
       place = text.find(arrow, place + 1)) {
    const bool stands_apart = place == from || blanks.find(text[place - 1]) != nowhere;
    if (stands_apart && kind_of(word_after(text, place)) < Kind::program) {
      return place;
    }
  }
  return nowhere;
}

std::size_t find_first_arrow(std::string_view text, std::size_t from) {
  const std::size_t first = text.find_first_not_of(blanks, from);
  if (first != nowhere && text.substr(first).starts_with(arrow)) {
    const std::string_view word = word_after(text, first);
    if (!word.empty() && word.find_first_not_of("abcdefghijklmnopqrstuvwxyz:") == nowhere) {
      return first;
    }
  }
  return find_known_arrow(text, from);
}

void read_comment(const Comment& comment, Expectations& found) {
  const std::string_view line = std::string_view(comment.line_text).substr(0, comment.end);
  for (std::size_t begin = find_first_arrow(line, comment.begin); begin != nowhere;) {
    const std::string_view word = word_after(line, begin);
    const auto word_end = static_cast<std::size_t>(word.data() + word.size() - line.data());
    const std::size_t next = find_known_arrow(line, word_end);
    const std::string_view own = trim_end(line.substr(0, next));
    std::string_view text = own.substr(std::min(word_end + 1, own.size()));
    // Only printed text can start with a space.
    if (kind_of(word) != Kind::prints) {
      text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    }
    found.push_back(
        {kind_of(word), std::string(word), std::string(text), comment, begin, own.size()});
    begin = next;
  }
}

}  // namespace

Expectations read_expectations(std::string_view source, const Syntax& syntax) {
  Expectations found;
  for (const Comment& comment : find_comments(source, syntax, arrow)) {
    read_comment(comment, found);
  }
  return found;
}

Expectations of_kinds(const Expectations& all, std::initializer_list<Kind> kinds) {
  Expectations chosen;
  std::copy_if(all.begin(), all.end(), std::back_inserter(chosen), [&](const Expectation& each) {
    return std::count(kinds.begin(), kinds.end(), each.kind) > 0;
  });
  return chosen;
}

void check_words(const Expectations& all) {
  if (const Expectations unknown = of_kinds(all, {Kind::unknown}); !unknown.empty()) {
    throw BadExpectation(unknown[0], fmt::format("unknown expectation '{}'; choose from: {}",
                                                 unknown[0].word, fmt::join(known_words, ", ")));
  }
  for (const Kind kind : {Kind::dialect, Kind::arguments, Kind::frames, Kind::cycles, Kind::program,
                          Kind::language, Kind::machine}) {
    if (const Expectations same = of_kinds(all, {kind}); same.size() > 1) {
      throw BadExpectation(same[1], fmt::format("'{}' is already given on line {}", same[1].word,
                                                same[0].comment.line));
    }
  }
}

bool can_hold(const Expectation& expectation, std::string_view text) {
  const std::string& closer = expectation.comment.closer;
  return find_known_arrow(text, 0) == nowhere && text.find('\n') == nowhere &&
         (closer.empty() || text.find(closer) == nowhere);
}

std::string_view trim_end(std::string_view text) {
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string> split_words(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t begin = text.find_first_not_of(blanks); begin != nowhere;) {
    const std::size_t end = text.find_first_of(blanks, begin);
    words.emplace_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(blanks, end);
  }
  return words;
}

std::uint64_t read_count(const Expectation& expectation, std::string_view digits) {
  std::uint64_t count = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, count);
  if (result.ec != std::errc() || result.ptr != end) {
    throw BadExpectation(expectation, fmt::format("expected a whole number, not '{}'", digits));
  }
  return count;
}

}  // namespace byteyard::testing
