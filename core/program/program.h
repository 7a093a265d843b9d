#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/program/call_frames.h"
#include "core/program/declaration.h"
#include "core/program/source_map.h"
#include "core/source/files.h"
#include "emu/image.h"

namespace byteyard {

struct Symbol {
  std::string name;
  std::int64_t value = 0;
  Span definition;
  bool is_label = true;  // Otherwise the source has given it its value.
};

// A file that the source asks to have written.
struct OutputFile {
  std::string path;
  Bytes bytes;
};

// The assembly that a compiler makes on its way to bytes.
struct GeneratedSource {
  std::string text;
  std::vector<Span> line_origins;  // What each line was made for. Empty for none in particular.
};

struct Program;

// Another file that can be made of a program, for other tools.
struct Format {
  using Maker = std::function<Bytes(const Program&, const SourceSet&)>;

  std::string label;
  std::string extension;
  Maker make;
};

// What a build yields.
struct Program {
  Bytes output;      // The file that `-o` writes.
  emu::Image image;  // What the machine loads.
  std::vector<Symbol> symbols;
  std::vector<Declaration> declarations;  // The names that `symbols` lacks, or says too little of.
  SourceMap source_map;
  CallFrames call_frames;
  std::vector<OutputFile> files;
  std::vector<std::string> deleted_files;  // The source asks to have these removed.
  GeneratedSource generated;
  std::vector<Format> formats;
  // If it is for no machine here: the reason, as a sentence for the user.
  std::string why_it_cannot_run;
  // The id of the machine that it is for. A language that leaves it empty means its first.
  std::string machine;
  // How this source would define a constant: `{0}` is its name, `{1}` its value. Empty if it
  // cannot.
  std::string_view constant_form;
};

}  // namespace byteyard
