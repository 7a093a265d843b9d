#include "emu/agon/mos/line_editor.h"

#include "emu/agon/vdp/text.h"

namespace byteyard::emu::agon {
namespace {

constexpr Byte enter = 13;
constexpr Byte escape = 27;
constexpr Byte backspace = 127;
constexpr std::size_t history_length = 16;

}  // namespace

void LineEditor::start(Vdp& vdp, const std::string& text, std::size_t longest, bool uses_history) {
  is_active_ = true;
  line_.clear();
  cursor_ = 0;
  longest_ = longest;
  uses_history_ = uses_history;
  recalled_ = history_.size();
  show(vdp, text.substr(0, longest), longest);
}

std::optional<Byte> LineEditor::press(Vdp& vdp, const Key& key) {
  std::string line = line_;
  if (key.ascii == enter || key.ascii == escape) {
    finish(vdp, key.ascii == enter);
    return key.ascii;
  }
  if (key.ascii == backspace) {
    if (cursor_ > 0) {
      show(vdp, line.erase(cursor_ - 1, 1), cursor_ - 1);
    }
  } else if (key.ascii >= ' ') {
    if (line.size() < longest_) {
      show(vdp, line.insert(cursor_, 1, static_cast<char>(key.ascii)), cursor_ + 1);
    }
  } else {
    switch (key.virtual_key) {
      case virtual_key::delete_forwards: show(vdp, line.erase(cursor_, 1), cursor_); break;
      case virtual_key::left: move_cursor(vdp, cursor_ > 0 ? cursor_ - 1 : 0); break;
      case virtual_key::right: move_cursor(vdp, cursor_ + 1); break;
      case virtual_key::home: move_cursor(vdp, 0); break;
      case virtual_key::end: move_cursor(vdp, line_.size()); break;
      case virtual_key::up: recall(vdp, recalled_ > 0 ? recalled_ - 1 : 0); break;
      case virtual_key::down: recall(vdp, recalled_ + 1); break;
      default: break;
    }
  }
  return std::nullopt;
}

// Redraws from the first character that differs.
void LineEditor::show(Vdp& vdp, const std::string& line, std::size_t cursor) {
  const auto same = static_cast<std::size_t>(
      std::mismatch(line.begin(), line.end(), line_.begin(), line_.end()).first - line.begin());
  move_cursor(vdp, line_.size());
  for (; cursor_ > same; --cursor_) {
    text::rub_out(vdp.display);
    vdp.transcript.rub_out();
  }
  line_ = line;
  for (; cursor_ < line_.size(); ++cursor_) {
    text::print(vdp.display, static_cast<Byte>(line_[cursor_]));
    vdp.transcript.add(static_cast<Byte>(line_[cursor_]));
  }
  move_cursor(vdp, cursor);
}

void LineEditor::move_cursor(Vdp& vdp, std::size_t cursor) {
  for (; cursor_ > cursor; --cursor_) {
    text::back(vdp.display);
  }
  for (; cursor_ < std::min(cursor, line_.size()); ++cursor_) {
    text::forward(vdp.display);
  }
}

void LineEditor::recall(Vdp& vdp, std::size_t entry) {
  if (uses_history_ && !history_.empty() && entry <= history_.size()) {
    recalled_ = entry;
    show(vdp, entry < history_.size() ? history_[entry].substr(0, longest_) : "", longest_);
  }
}

void LineEditor::finish(Vdp& vdp, bool is_accepted) {
  move_cursor(vdp, line_.size());
  is_active_ = false;
  if (!is_accepted || !uses_history_ || line_.empty() ||
      (!history_.empty() && history_.back() == line_)) {
    return;
  }
  if (history_.size() == history_length) {
    history_.erase(history_.begin());
  }
  history_.push_back(line_);
}

}  // namespace byteyard::emu::agon
