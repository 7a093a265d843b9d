#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/files.h"

namespace byteyard {

// A stretch of source. The files of a build are numbered end to end from 1, so two offsets name
// both the file and the place. The empty default is nowhere.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool operator==(const Span&) const = default;
  // As a cursor would be in it: at either end too.
  bool holds(std::uint32_t offset) const { return offset >= begin && offset <= end; }
};

using ExpansionId = std::uint32_t;
inline constexpr ExpansionId no_expansion = 0;

// A place, and the chain of macro calls and includes that led there.
struct Origin {
  Span span;
  ExpansionId expansion = no_expansion;

  bool operator==(const Origin&) const = default;
};

struct Expansion {
  std::string description;  // "in macro 'wait', called here"
  Origin from;
  bool is_call = false;  // And no include.
};

// A span as people count: from 1, in characters, with the end one past the last.
struct Location {
  std::string path;
  int line = 0;
  int column = 0;
  int end_line = 0;
  int end_column = 0;
  std::string line_text;
};

struct SourceFile {
  std::string path;
  std::string text;
  std::uint32_t base = 0;  // The offset of its first byte.
  std::vector<std::uint32_t> line_starts;

  Span span(std::size_t begin, std::size_t end) const {
    return {base + static_cast<std::uint32_t>(begin), base + static_cast<std::uint32_t>(end)};
  }
  // Without its line end. Nowhere if there is no such line.
  Span span_of_line(int line) const;
  int line_of(std::uint32_t offset) const;
  std::uint32_t offset_of(int line, int column) const;
};

// The text that one build has read, and the expansions that it went through.
class SourceSet {
 public:
  // Reads and decodes a file, once. Null if it cannot be read.
  const SourceFile* load(const Files& files, const std::string& path);
  // Adds text that is no file, such as a definition on the command line.
  const SourceFile& add(std::string path, std::string text);

  // The main file first.
  const std::vector<std::unique_ptr<SourceFile>>& files() const { return files_; }
  // Null if the build has not read it.
  const SourceFile* find(std::string_view path) const;
  const SourceFile& file_of(Span span) const;
  std::string_view text_of(Span span) const;
  Location locate(Span span) const;

  ExpansionId add_expansion(Expansion expansion);
  const Expansion& expansion(ExpansionId id) const { return expansions_[id - 1]; }
  // For an assembler that starts another pass.
  void clear_expansions() { expansions_.clear(); }

 private:
  std::vector<std::unique_ptr<SourceFile>> files_;
  std::map<std::string, const SourceFile*> by_path_;
  std::vector<Expansion> expansions_;
  std::uint32_t next_base_ = 1;
};

}  // namespace byteyard
