#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/diagnostics.h"

namespace byteyard::ez80asm {

// A mistake in the source. It ends its line; the build goes on to find the others.
struct Failure : std::exception {
  Failure(Message text, Span place) : message(std::move(text)), span(place) {}

  Message message;
  Span span;
};

// Part of a line, which knows its place in the source.
struct Piece {
  std::string_view text;
  Span span;

  bool empty() const { return text.empty(); }
  // Without the blanks round it.
  Piece part(std::size_t begin, std::size_t end = std::string_view::npos) const;
  [[noreturn]] void fail(Message message) const { throw Failure(std::move(message), span); }
};

// [label ":"] [operation [operands]] [";" comment]
struct Line {
  Piece label;
  Piece operation;
  Piece operands;
  Piece statement;  // The last two together.
};

Line split_line(Piece whole);

// Parts at the commas that are outside quotes. Throws a Failure if an item is missing.
std::vector<Piece> split_list(Piece list);

// The length of the string or character in quotes that `text` starts with. 0 if there is none.
std::size_t quoted_length(std::string_view text);

// What a piece in quotes stands for, with its escapes read.
std::string unquote(Piece quoted);

// Names may hold nearly anything: `COUNT$`, `tab.end`, `@1`.
bool is_name_letter(char letter);

}  // namespace byteyard::ez80asm
