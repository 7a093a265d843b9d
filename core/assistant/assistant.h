#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/assistant/line_facts.h"
#include "core/assistant/name_index.h"

namespace byteyard {

struct Position {
  std::string path;
  int line = 0;
  int column = 0;
};

struct Completion {
  std::string label;
  Highlight kind = Highlight::label;
  std::string detail;
  std::string insertion;  // Empty if it is the label.
  // If the label is a name that the source lacks: the line that defines it. An editor that puts
  // this at the top of the file writes the label itself, and not `insertion`.
  std::string definition;
};

struct Hover {
  std::vector<std::string> code;
  std::vector<std::string> remarks;

  bool is_empty() const { return code.empty() && remarks.empty(); }
};

struct Landmark {
  std::string name;
  std::string detail;
  Location location;
};

// Answers an editor's questions from one build, which need not have succeeded.
class Assistant {
 public:
  explicit Assistant(std::shared_ptr<const Executable> attempt);

  // All that can be written on a line, the user's own names first and the hardware's last. The
  // editor picks among them by what has been typed.
  std::vector<Completion> complete(const Position& position) const;
  Hover hover(const Position& position) const;
  std::vector<Landmark> definitions(const Position& position) const;
  std::vector<Landmark> references(const Position& position) const;
  std::vector<Landmark> outline(const std::string& path) const;
  std::vector<LineFacts> line_facts(const std::string& path) const;

 private:
  const Syntax& syntax_of(const SourceFile& file) const;
  std::optional<Word> word_at(const Position& position) const;

  // hover.cpp
  void explain_names(const Word& word, Hover& hover) const;
  void explain_instruction(const Word& word, Hover& hover) const;
  void explain_call(const Word& word, Hover& hover) const;
  void explain_number(const Word& word, Hover& hover) const;

  std::shared_ptr<const Executable> attempt_;
  const SourceSet& sources_;
  Syntax syntax_;
  std::optional<Syntax> assembly_syntax_;  // For the other files of a compiled program.
  NameIndex names_;
};

// "42 ($2A)"
std::string describe_number(std::int64_t value);

}  // namespace byteyard
