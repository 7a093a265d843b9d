#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/program/source_map.h"
#include "core/source/files.h"
#include "emu/image.h"

namespace byteyard {

struct Symbol {
  std::string name;
  std::int64_t value = 0;
  Span definition;
};

// A file that the source asks to have written.
struct OutputFile {
  std::string path;
  Bytes bytes;
};

// What a build yields.
struct Program {
  Bytes output;      // The file that `-o` writes.
  emu::Image image;  // What the machine loads.
  std::vector<Symbol> symbols;
  SourceMap source_map;
  std::vector<OutputFile> files;
  // If it is not for its language's machine: the reason, as a sentence for the user.
  std::string why_it_cannot_run;
};

}  // namespace byteyard
