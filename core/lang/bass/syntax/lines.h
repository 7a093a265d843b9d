#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/lang/bass/syntax/arena.h"
#include "core/source/diagnostics.h"

namespace byteyard::bass {

struct Statement;

// A statement's part in the structure of blocks, which is settled before any define is expanded.
enum class Role : std::uint8_t {
  plain,
  open_block,
  open_scope,
  open_macro,
  open_loop,
  open_branch,
  next_branch,  // `} else {` and `} else if ... {`
  close,
};

// One statement as it was written.
struct Line {
  std::string_view text;  // With one space for each run of blanks outside quotes.
  Origin origin;          // Its chain is that of the includes.
  // What ends the block that it opens; for a `}`, what opened the block.
  std::uint32_t partner : 24 = 0;
  Role role : 7 = Role::plain;
  bool has_defines : 1 = false;
  Statement* statement = nullptr;  // Once it has run, if it has no defines.
};

// Cuts a text into statements, and drops its comments.
class LineReader {
 public:
  LineReader(std::string_view text, Arena& arena) : text_(text), arena_(arena) {}

  // False at the end. The span counts from the start of the text.
  bool read(Line& line);

 private:
  // Moves to the statement's end. True if it has neither defines nor blanks to squeeze.
  bool skip_statement();
  std::string_view squeeze(std::string_view text);

  std::string_view text_;
  Arena& arena_;
  std::size_t position_ = 0;
  std::size_t line_end_ = 0;  // Found only for a line that has quotes.
};

Role role_of(std::string_view text);

// Fills in each role and partner.
void match_braces(std::vector<Line>& lines, Diagnostics& diagnostics);

}  // namespace byteyard::bass
