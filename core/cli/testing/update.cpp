#include "core/cli/testing/update.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "core/cli/testing/saved_text.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

using namespace testing;

namespace fs = std::filesystem;

using Lines = std::vector<std::string>;

struct LineEdit {
  std::string margin;
  std::vector<Rewrite> rewrites;  // From left to right.
  std::size_t last_begin = 0;     // Of the line's last expectation, rewritten or not.
};

std::string spelled(const Expectation& source, const std::string& text) {
  return fmt::format("{} {}{}{}", arrow, source.word, text.empty() ? "" : " ", text);
}

// A comment of its own, in the column of the one that it follows.
std::string line_under(const Expectation& source, const std::string& text) {
  const Comment& comment = source.comment;
  std::string line;
  std::string_view before =
      std::string_view(comment.line_text).substr(0, comment.begin - comment.opener.size());
  for (; !before.empty(); before.remove_prefix(first_character(before).length)) {
    line += before.front() == '\t' ? '\t' : ' ';
  }
  const std::string gap = comment.begin == source.begin ? "" : " ";
  return fmt::format("{}{}{}{}{}{}", line, comment.opener, gap, spelled(source, text),
                     comment.closer.empty() ? "" : gap, comment.closer);
}

// Takes the comment too, if that leaves it empty.
void remove(const Expectation& source, std::string& line) {
  const Comment& comment = source.comment;
  const std::size_t before = trim_end(std::string_view(line).substr(0, source.begin)).size();
  const std::size_t next = std::min(line.find_first_not_of(" \t", source.end), line.size());
  const bool is_last = comment.closer.empty()
                           ? next == line.size()
                           : line.compare(next, comment.closer.size(), comment.closer) == 0;
  if (comment.is_whole && before == comment.begin && is_last) {
    const std::size_t begin = comment.begin - comment.opener.size();
    // A comment may be all that parts two words.
    line.replace(begin, next + comment.closer.size() - begin, 1, ' ');
    line.resize(trim_end(line).size());
  } else if (is_last || next == line.size()) {
    line.erase(std::max(before, comment.begin), source.end - std::max(before, comment.begin));
  } else {
    line.erase(source.begin, next - source.begin);
  }
}

Lines edited(const LineEdit& edit) {
  Lines lines = {edit.rewrites.front().expectation.comment.line_text};
  // From the right, so that the places of the others still hold.
  for (auto rewrite = edit.rewrites.rbegin(); rewrite != edit.rewrites.rend(); ++rewrite) {
    const auto& [source, texts] = *rewrite;
    if (texts.empty()) {
      remove(source, lines.front());
      continue;
    }
    const Comment& comment = source.comment;
    const bool ends_line =
        source.begin == edit.last_begin && comment.is_whole &&
        comment.end + comment.closer.size() >= trim_end(comment.line_text).size();
    std::string replacement = spelled(source, texts.front());
    for (const std::string& text : std::span(texts).subspan(1)) {
      if (ends_line) {
        lines.push_back(line_under(source, text));
      } else {
        replacement.append(" ").append(spelled(source, text));
      }
    }
    lines.front().replace(source.begin, source.end - source.begin, replacement);
  }
  if (lines.front().empty()) {
    lines.erase(lines.begin());
  }
  for (std::string& line : lines) {
    line.insert(0, edit.margin);
  }
  return lines;
}

bool can_be_written(const Rewrite& rewrite) {
  return std::all_of(rewrite.texts.begin(), rewrite.texts.end(),
                     [&](const std::string& text) { return can_hold(rewrite.expectation, text); });
}

void add_edits(const Test& test, std::vector<Rewrite> rewrites, std::map<int, LineEdit>& edits) {
  std::sort(rewrites.begin(), rewrites.end(), [](const Rewrite& left, const Rewrite& right) {
    return left.expectation.begin < right.expectation.begin;
  });
  for (const Rewrite& rewrite : rewrites) {
    const int line = rewrite.expectation.comment.line;
    edits[line].margin = test.margins.contains(line) ? test.margins.at(line) : "";
    edits[line].rewrites.push_back(rewrite);
  }
  for (const Expectation& source : test.expectations) {
    if (const auto edit = edits.find(source.comment.line); edit != edits.end()) {
      edit->second.last_begin = source.begin;
    }
  }
}

void rewrite_file(const std::string& path, const std::map<int, LineEdit>& edits) {
  SavedText text(DiskFiles().read(path).value_or(Bytes()));
  for (const auto& [line, edit] : edits) {
    if (text.line(line) != edit.margin + edit.rewrites.front().expectation.comment.line_text) {
      throw UsageError(fmt::format("'{}' has changed since it was read; it was not updated", path));
    }
    text.replace_line(line, edited(edit));
  }
  host::write_file(path, text.bytes());
}

// Warns if it may not. The way to the test's own folder is the user's choice, and may have links.
bool may_update(const fs::path& path, const Test& test) {
  const fs::path folder = fs::path(test.file).lexically_normal().parent_path();
  std::string problem = host::is_read_only(path.string()) ? "it is read-only" : "";
  for (fs::path part = path.lexically_normal(); part != folder && part.has_relative_path();
       part = part.parent_path()) {
    if (std::error_code ignored; fs::is_symlink(part, ignored)) {
      problem = fmt::format("'{}' is a symbolic link", part.string());
    }
  }
  if (!problem.empty()) {
    fmt::print(stderr, "{}: warning: not updated: {}\n", printable(path.string()),
               printable(problem));
  }
  return problem.empty();
}

}  // namespace

std::vector<std::string> update(const std::vector<Test>& tests,
                                const std::vector<Outcome>& outcomes) {
  std::vector<std::string> written;
  std::map<std::string, std::map<int, LineEdit>> edits;
  for (std::size_t index = 0; index < tests.size(); ++index) {
    const Test& test = tests[index];
    const std::vector<Rewrite>& rewrites = outcomes[index].rewrites;
    if (test.is_packed) {
      continue;
    }
    if (!std::all_of(rewrites.begin(), rewrites.end(), can_be_written)) {
      fmt::print(stderr, "{}: warning: not updated: a comment cannot hold the new text; {}\n",
                 test.name, "check a part of it with '=> contains'");
    } else if (!rewrites.empty() && may_update(test.file, test)) {
      add_edits(test, rewrites, edits[test.file]);
    }
    for (const OutputFile& screenshot : outcomes[index].screenshots) {
      if (!may_update(screenshot.path, test)) {
        continue;
      }
      std::error_code ignored;
      fs::create_directories(fs::path(screenshot.path).parent_path(), ignored);
      host::write_file(screenshot.path, screenshot.bytes);
      written.push_back(screenshot.path);
    }
  }
  for (const auto& [path, lines] : edits) {
    rewrite_file(path, lines);
    written.push_back(path);
  }
  return written;
}

}  // namespace byteyard::cli
