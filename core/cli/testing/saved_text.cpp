#include "core/cli/testing/saved_text.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view little_endian_mark = "\xFF\xFE";
constexpr std::string_view big_endian_mark = "\xFE\xFF";

constexpr char32_t first_of_two_units = 0x10000;
constexpr char32_t first_high_surrogate = 0xD800;
constexpr char32_t first_low_surrogate = 0xDC00;

}  // namespace

SavedText::SavedText(const Bytes& bytes) : lines_(1) {
  std::string_view rest(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  for (const std::string_view mark : {utf8_mark, little_endian_mark, big_endian_mark}) {
    if (rest.starts_with(mark)) {
      byte_order_mark_ = mark;
    }
  }
  rest.remove_prefix(byte_order_mark_.size());

  const std::vector<std::string> ends = {encoded("\r\n"), encoded("\n"), encoded("\r")};
  const std::string control_z = encoded("\x1A");
  while (!rest.empty()) {
    const auto end = std::find_if(ends.begin(), ends.end(),
                                  [&](const std::string& each) { return rest.starts_with(each); });
    const std::string_view part =
        rest.substr(0, end != ends.end() ? end->size() : control_z.size());
    rest.remove_prefix(part.size());
    if (end != ends.end()) {
      lines_.back().end = part;
      lines_.emplace_back();
    } else {
      lines_.back().content += part;
    }
  }
  // Padding after a last line that has no end is no part of the line.
  std::string padding;
  for (std::string& last = lines_.back().content; last.ends_with(control_z); padding += control_z) {
    last.resize(last.size() - control_z.size());
  }
  lines_.push_back({padding});
}

std::string SavedText::line(int number) const {
  if (static_cast<std::size_t>(number) > lines_.size()) {
    return {};
  }
  const std::string marked = byte_order_mark_ + lines_[number - 1].content;
  return decode_text(Bytes(marked.begin(), marked.end()));
}

void SavedText::replace_line(int number, const std::vector<std::string>& lines) {
  Line& line = lines_[number - 1];
  std::string between = line.end.empty() ? lines_.front().end : line.end;
  if (between.empty()) {
    between = encoded("\n");
  }
  line.content.clear();
  for (const std::string& text : lines) {
    line.content += (&text == &lines.front() ? "" : between) + encoded(text);
  }
  if (lines.empty()) {
    line.end.clear();
  }
}

std::string SavedText::bytes() const {
  std::string all = byte_order_mark_;
  for (const Line& line : lines_) {
    all += line.content + line.end;
  }
  return all;
}

std::string SavedText::encoded(std::string_view text) const {
  const bool is_big_endian = byte_order_mark_ == big_endian_mark;
  if (!is_big_endian && byte_order_mark_ != little_endian_mark) {
    return std::string(text);
  }
  std::string units;
  const auto append = [&](char32_t unit) {
    units += static_cast<char>(is_big_endian ? unit >> 8 : unit);
    units += static_cast<char>(is_big_endian ? unit : unit >> 8);
  };
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (code < first_of_two_units) {
      append(code);
    } else {
      append(first_high_surrogate + ((code - first_of_two_units) >> 10));
      append(first_low_surrogate + (code & 0x3FF));
    }
    text.remove_prefix(length);
  }
  return units;
}

}  // namespace byteyard::cli
