#include "core/testing/output_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::testing {
namespace {

constexpr std::size_t bytes_in_a_row = 16;
constexpr std::size_t lines_to_recall = 20;

// Where in the test's own file a message arose: for one in an included file or a macro, the lines
// that led there count too.
bool is_from_line(const Diagnostic& message, const std::string& main, int line) {
  const auto is_there = [&](const std::optional<Location>& place) {
    return place && place->path == main && place->line == line;
  };
  if (!message.location || message.location->path == main) {
    return !message.location || is_there(message.location);
  }
  return std::any_of(message.notes.begin(), message.notes.end(),
                     [&](const Note& note) { return is_there(note.location); });
}

std::string joined(const Items& items, std::size_t begin, std::size_t end) {
  end = std::min(end, items.size());
  const std::span part(items.data() + std::min(begin, end), items.data() + end);
  return fmt::format("{}", fmt::join(part, " "));
}

// Up to `first_length` bytes stay together, and the rest go in rows.
Items as_rows(const Items& bytes, std::size_t first_length) {
  Items rows;
  for (std::size_t begin = 0; begin < bytes.size();) {
    const std::size_t end = begin + std::max(begin == 0 ? first_length : 0, bytes_in_a_row);
    rows.push_back(joined(bytes, begin, end));
    begin = end;
  }
  return rows;
}

std::string show_bytes(const Items& expected, const Items& actual, std::size_t offset) {
  constexpr std::size_t bytes_before = 4;
  const std::size_t begin = offset - std::min(offset, bytes_before);
  return fmt::format("    - {0:04x}: {1}\n    + {0:04x}: {2}\n", begin,
                     joined(expected, begin, begin + bytes_in_a_row),
                     joined(actual, begin, begin + bytes_in_a_row));
}

void rewrite_bytes(const Expectations& sources, const std::vector<std::size_t>& owners,
                   const Items& expected, const Items& actual, Verdict& verdict) {
  std::vector<Items> shares(sources.size());
  if (expected.empty()) {
    shares.front() = actual;
  } else {
    const std::vector<Items> by_byte = share_out(expected, actual);
    for (std::size_t index = 0; index < by_byte.size(); ++index) {
      Items& share = shares[owners[index]];
      share.insert(share.end(), by_byte[index].begin(), by_byte[index].end());
    }
  }
  for (std::size_t index = 0; index < sources.size(); ++index) {
    const Items old = read_bytes(sources[index], sources[index].text);
    if (shares[index] != old) {
      // With no output, one bare expectation stays to say so.
      const bool stays_bare = actual.empty() && index == 0;
      verdict.outcome().rewrites.push_back(
          {sources[index], stays_bare ? Items{""} : as_rows(shares[index], old.size())});
    }
  }
}

void check_lines(const Expectations& sources, const Items& printed, Verdict& verdict) {
  Items expected;
  for (const Expectation& source : sources) {
    expected.push_back(printable(source.text));
  }
  const std::vector<Change> changes = find_changes(expected, printed);
  if (changes.empty()) {
    return;
  }
  verdict.fail(sources[std::min(changes.front().expected_begin, sources.size() - 1)],
               "the printed text differs (- expected, + printed)",
               show_difference(expected, printed));
  // Taking every line away would leave a test of nothing.
  const std::vector<Items> shares = share_out(expected, printed);
  for (std::size_t index = 0; !printed.empty() && index < sources.size(); ++index) {
    if (shares[index] != Items{expected[index]}) {
      verdict.outcome().rewrites.push_back({sources[index], shares[index]});
    }
  }
}

void check_contains(const Expectation& source, const Items& printed, Verdict& verdict) {
  if (source.text.empty()) {
    throw BadExpectation(source, "say what the printed text contains");
  }
  const std::string wanted = printable(source.text);
  if (std::none_of(printed.begin(), printed.end(),
                   [&](const std::string& line) { return line.find(wanted) < line.size(); })) {
    const std::span last = std::span(printed).last(std::min(printed.size(), lines_to_recall));
    verdict.fail(source, "no printed line contains this (- expected, + the last lines printed)",
                 show_difference({wanted}, {last.begin(), last.end()}));
  }
}

}  // namespace

void check_messages(const std::vector<Diagnostic>& messages, Verdict& verdict) {
  const std::string main = normal_path(verdict.test().options.main);
  Expectations missing = of_kinds(verdict.test().expectations, {Kind::error, Kind::warning});
  const auto find_source = [&](const Diagnostic& message, bool heeds_text) {
    return std::find_if(missing.begin(), missing.end(), [&](const Expectation& source) {
      return (source.kind == Kind::error) == (message.severity == Severity::error) &&
             is_from_line(message, main, source.comment.line) &&
             (!heeds_text || message.message.find(printable(source.text)) != std::string::npos);
    });
  };

  std::vector<Diagnostic> unexpected;
  for (const Diagnostic& message : messages) {
    if (const auto source = find_source(message, true); source != missing.end()) {
      missing.erase(source);
    } else if (!message.is_advice) {
      unexpected.push_back(message);
    }
  }
  for (Diagnostic& message : unexpected) {
    if (const auto source = find_source(message, false); source != missing.end()) {
      verdict.fail(*source, fmt::format("the {} says something else", source->word),
                   show_difference({source->text}, {message.message}));
      verdict.outcome().rewrites.push_back({*source, {message.message}});
      missing.erase(source);
    } else {
      verdict.fail(std::move(message));
    }
  }
  for (const Expectation& source : missing) {
    verdict.fail(source, fmt::format("this line gave no such {}", source.word));
  }
}

void check_bytes(const Bytes& output, Verdict& verdict) {
  const Expectations sources = of_kinds(verdict.test().expectations, {Kind::bytes});
  if (sources.empty()) {
    return;
  }
  Items expected;
  std::vector<std::size_t> owners;
  for (std::size_t index = 0; index < sources.size(); ++index) {
    for (std::string& byte : read_bytes(sources[index], sources[index].text)) {
      expected.push_back(std::move(byte));
      owners.push_back(index);
    }
  }
  Items actual;
  for (const std::uint8_t byte : output) {
    actual.push_back(fmt::format("{:02x}", byte));
  }
  const std::vector<Change> changes = find_changes(expected, actual);
  if (changes.empty()) {
    return;
  }
  const std::size_t offset = changes.front().expected_begin;
  verdict.fail(offset < owners.size() ? sources[owners[offset]] : sources.back(),
               fmt::format("the bytes differ at offset {} (- {} expected, + {} built)", offset,
                           expected.size(), actual.size()),
               show_bytes(expected, actual, offset));
  rewrite_bytes(sources, owners, expected, actual, verdict);
}

void check_text(const Items& printed, bool may_print_more, Verdict& verdict) {
  const Expectations& all = verdict.test().expectations;
  if (const Expectations sources = of_kinds(all, {Kind::prints}); !sources.empty()) {
    check_lines(sources, printed, verdict);
  } else if (!may_print_more && !printed.empty()) {
    verdict.fail(all.back(), "text was printed that no '=> prints' expects",
                 show_difference({}, printed));
  }
  for (const Expectation& source : of_kinds(all, {Kind::contains})) {
    check_contains(source, printed, verdict);
  }
}

Items printed_lines(std::string_view text) {
  Items lines;
  for (const std::string_view line : split_lines(text)) {
    lines.push_back(printable(trim_end(line)));
  }
  return lines;
}

Items read_bytes(const Expectation& expectation, std::string_view text) {
  Items bytes = split_words(lower_case(text));
  for (const std::string& byte : bytes) {
    if (byte.size() != 2 || byte.find_first_not_of("0123456789abcdef") != std::string::npos) {
      throw BadExpectation(expectation,
                           fmt::format("a byte is two hexadecimal digits, not '{}'", byte));
    }
  }
  return bytes;
}

}  // namespace byteyard::testing
