#include "core/lang/basm/syntax/text.h"

#include <algorithm>

namespace byteyard::basm {

void Text::copy(std::size_t parent_begin, std::size_t parent_end) {
  pieces_.push_back({pasted_.size(), parent_begin, parent_end, false});
  pasted_.append(parent_->content(), parent_begin, parent_end - parent_begin);
}

void Text::paste(std::string_view argument, std::size_t parent_begin, std::size_t parent_end) {
  pieces_.push_back({pasted_.size(), parent_begin, parent_end, true});
  pasted_ += argument;
}

Span Text::span_in_parent(std::size_t begin, std::size_t end) const {
  const Piece& first = piece_at(begin);
  const Piece& last = piece_at(end > begin ? end - 1 : begin);
  return parent_->span(first.parent_begin + (first.is_argument ? 0 : begin - first.begin),
                       last.is_argument ? last.parent_end : last.parent_begin + end - last.begin);
}

const Text::Piece& Text::piece_at(std::size_t offset) const {
  return *std::prev(std::partition_point(
      pieces_.begin(), pieces_.end(), [&](const Piece& piece) { return piece.begin <= offset; }));
}

}  // namespace byteyard::basm
