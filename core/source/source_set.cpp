#include "core/source/source_set.h"

#include <algorithm>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

// Every file's offsets must fit in a span.
constexpr std::uint32_t most_text = std::uint32_t{1} << 30;

// Each message has a copy of its line.
constexpr std::size_t longest_line_kept = 16384;

struct Position {
  int line;
  int column;
  std::string_view line_text;
};

Position position_in(const SourceFile& file, std::size_t offset) {
  offset = std::min(offset, file.text.size());
  const auto next_line = std::upper_bound(file.line_starts.begin(), file.line_starts.end(), offset);
  const std::size_t line_start = *std::prev(next_line);
  const std::string_view rest = std::string_view(file.text).substr(line_start);
  const std::string_view kept = rest.substr(0, longest_line_kept);
  return {static_cast<int>(next_line - file.line_starts.begin()),
          static_cast<int>(count_characters(rest.substr(0, offset - line_start))) + 1,
          kept.substr(0, kept.find('\n'))};
}

std::vector<std::uint32_t> line_starts_of(std::string_view text) {
  std::vector<std::uint32_t> starts(std::count(text.begin(), text.end(), '\n') + 1);
  // Without a branch at each line's end, since none could be predicted.
  for (std::uint32_t offset = 0, line = 1; line < starts.size(); ++offset) {
    starts[line] = offset + 1;
    line += text[offset] == '\n' ? 1 : 0;
  }
  return starts;
}

}  // namespace

Span SourceFile::span_of_line(int line) const {
  if (line < 1 || line > std::ssize(line_starts)) {
    return {};
  }
  return span(line_starts[line - 1],
              line < std::ssize(line_starts) ? line_starts[line] - 1 : text.size());
}

int SourceFile::line_of(std::uint32_t offset) const {
  return static_cast<int>(std::upper_bound(line_starts.begin(), line_starts.end(), offset - base) -
                          line_starts.begin());
}

std::uint32_t SourceFile::offset_of(int line, int column) const {
  Span rest = span_of_line(line);
  for (; column > 1 && rest.begin < rest.end; --column) {
    rest.begin += first_character(std::string_view(text).substr(rest.begin - base)).length;
  }
  return rest.begin;
}

const SourceFile* SourceSet::load(const Files& files, const std::string& path) {
  const SourceFile*& file = by_path_[normal_path(path)];
  if (file == nullptr && next_base_ < most_text) {
    const std::string real = normal_path(files.real_path(path));
    const SourceFile*& same = by_path_[real];
    if (const std::optional<Bytes> bytes = same == nullptr ? files.read(path) : std::nullopt) {
      same = &add(real, decode_text(*bytes));
    }
    file = same;
  }
  return file;
}

const SourceFile& SourceSet::add(std::string path, std::string text) {
  SourceFile& file = *files_.emplace_back(std::make_unique<SourceFile>());
  file.path = std::move(path);
  file.text = std::move(text);
  file.base = next_base_;
  // The gap gives the end of a file an offset of its own.
  next_base_ += static_cast<std::uint32_t>(file.text.size()) + 1;
  file.line_starts = line_starts_of(file.text);
  return file;
}

const SourceFile* SourceSet::find(std::string_view path) const {
  const auto found = std::find_if(files_.begin(), files_.end(),
                                  [&](const auto& file) { return file->path == path; });
  return found == files_.end() ? nullptr : found->get();
}

const SourceFile& SourceSet::file_of(Span span) const {
  const auto next = std::partition_point(
      files_.begin() + 1, files_.end(), [&](const auto& file) { return file->base <= span.begin; });
  return **std::prev(next);
}

std::string_view SourceSet::text_of(Span span) const {
  const SourceFile& file = file_of(span);
  return std::string_view(file.text).substr(span.begin - file.base, span.end - span.begin);
}

Location SourceSet::locate(Span span) const {
  const SourceFile& file = file_of(span);
  const Position begin = position_in(file, span.begin - file.base);
  const Position end = position_in(file, std::max(span.begin, span.end) - file.base);
  return {file.path, begin.line, begin.column, end.line, end.column, std::string(begin.line_text)};
}

ExpansionId SourceSet::add_expansion(Expansion expansion) {
  expansions_.push_back(std::move(expansion));
  return static_cast<ExpansionId>(expansions_.size());
}

}  // namespace byteyard
