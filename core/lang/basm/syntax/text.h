#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/source_set.h"

namespace byteyard::basm {

// What the parser reads: a file, or a macro's body with its arguments pasted in. Either way it
// knows where in a file each of its bytes came from.
class Text {
 public:
  explicit Text(const SourceFile& file) : file_(&file) {}
  // Starts empty, to be put together from parts of `parent`.
  explicit Text(const Text* parent) : parent_(parent) {}

  void copy(std::size_t parent_begin, std::size_t parent_end);
  // Adds `argument` in the place of a placeholder.
  void paste(std::string_view argument, std::size_t parent_begin, std::size_t parent_end);

  const std::string& content() const { return file_ != nullptr ? file_->text : pasted_; }
  Span span(std::size_t begin, std::size_t end) const {
    return file_ != nullptr ? file_->span(begin, end) : span_in_parent(begin, end);
  }

 private:
  struct Piece {
    std::size_t begin;
    std::size_t parent_begin;
    std::size_t parent_end;
    bool is_argument;
  };

  Span span_in_parent(std::size_t begin, std::size_t end) const;
  const Piece& piece_at(std::size_t offset) const;

  const SourceFile* file_ = nullptr;
  const Text* parent_ = nullptr;
  std::string pasted_;
  std::vector<Piece> pieces_;
};

// Part of a text, kept to be parsed or pasted later.
struct Excerpt {
  const Text* text = nullptr;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::string_view content() const {
    return std::string_view(text->content()).substr(begin, end - begin);
  }
  Span span() const { return text->span(begin, end); }
};

}  // namespace byteyard::basm
