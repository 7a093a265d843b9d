#pragma once

#include <vector>

#include "core/workbench/build.h"

// What lines of assembly came to. A line of a macro's body is told of as its first call made it.
namespace byteyard {

struct LineFacts {
  int line = 0;
  std::uint32_t address = 0;
  std::uint64_t size = 0;
  Bytes first_bytes;
  std::optional<isa::Time> time;  // Nothing for data, and for a processor that is not emulated.
};

// For the lines that made bytes, in their order.
std::vector<LineFacts> facts_of_lines(const Executable& executable, const SourceFile& file);

// One statement that a line led to.
struct LinePart {
  const SourceMap::Entry* entry = nullptr;
  Origin origin;             // On the line itself, or on a line of the macro that it calls.
  bool is_in_macro = false;  // Which of the two.
};

std::vector<LinePart> parts_of_line(const Executable& executable, Span line, std::size_t most);

// Empty unless they are code for the program's machine.
std::vector<isa::Instruction> instructions_of(const Executable& executable,
                                              const SourceMap::Entry& entry);

}  // namespace byteyard
