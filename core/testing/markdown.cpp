#include "core/testing/markdown.h"

#include <algorithm>
#include <optional>

#include "core/source/text.h"
#include "core/testing/expectations.h"

namespace byteyard::testing {
namespace {

constexpr std::size_t shortest_fence = 3;
// A fence that is indented this much further than the one that opened the block is its content.
constexpr std::size_t code_indent = 4;

struct Fence {
  std::string_view margin;  // Indent, quote marks and a list's bullet or number.
  std::string_view marks;
  std::string_view info;
};

std::optional<Fence> read_fence(std::string_view line) {
  const std::size_t begin = line.find_first_not_of(" \t>-*+.)0123456789");
  if (begin == std::string_view::npos || (line[begin] != '`' && line[begin] != '~')) {
    return std::nullopt;
  }
  const std::size_t end = std::min(line.find_first_not_of(line[begin], begin), line.size());
  const Fence fence{line.substr(0, begin), line.substr(begin, end - begin), line.substr(end)};
  const bool is_inline_code = line[begin] == '`' && fence.info.find('`') != std::string_view::npos;
  return fence.marks.size() < shortest_fence || is_inline_code ? std::nullopt
                                                               : std::optional(fence);
}

// How much of a line is the margin of its block. Nothing if the block's quote has ended.
std::optional<std::size_t> margin_length(std::string_view line, std::string_view margin) {
  std::size_t length = 0;
  for (const char part : margin) {
    if (part == '>') {
      length = line.find_first_not_of(' ', length);
      if (length == std::string_view::npos || line[length++] != '>') {
        return std::nullopt;
      }
    } else if (length < line.size() && line[length] == (part == '\t' ? '\t' : ' ')) {
      ++length;
    }
  }
  return length;
}

bool closes(std::string_view content, const Fence& opening) {
  const std::optional<Fence> fence = read_fence(content);
  return fence && fence->marks.starts_with(opening.marks) && trim_end(fence->info).empty() &&
         trim_end(fence->margin).empty() && fence->margin.size() < code_indent;
}

std::string language_of(std::string_view info) {
  const std::vector<std::string> words = split_words(info);
  return words.empty() ? "" : lower_case(words[0].substr(0, words[0].find_first_of(",{:")));
}

}  // namespace

std::vector<FencedBlock> find_fenced_blocks(std::string_view markdown) {
  std::vector<FencedBlock> blocks;
  std::optional<Fence> open;
  int number = 0;
  for (const std::string_view line : split_lines(markdown)) {
    ++number;
    const std::optional<std::size_t> margin =
        open ? margin_length(line, open->margin) : std::nullopt;
    if (!margin) {
      open = read_fence(line);
      if (open) {
        blocks.push_back({language_of(open->info), number, std::string(number, '\n')});
      }
    } else if (closes(line.substr(*margin), *open)) {
      open.reset();
    } else {
      blocks.back().text.append(line.substr(*margin)).push_back('\n');
      blocks.back().margins[number] = line.substr(0, *margin);
    }
  }
  return blocks;
}

}  // namespace byteyard::testing
