#pragma once

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "core/lang/bsimple/inputs.h"

namespace byteyard::bsimple {

// What is linked or dropped as a whole: one `equ`, or a run of lines with a label and no blank
// line. So no routine of the library has a blank line in it, or runs on into the next.
struct Section {
  const SourceFile* file = nullptr;
  std::vector<std::string_view> lines;
  std::vector<std::string_view> labels;
  std::vector<std::string_view> words;

  bool is_entry() const { return labels[0] == "__bs_entry"; }
};

// The bundled assembly, cut into sections.
class Library {
 public:
  explicit Library(Inputs& inputs);

  // Lets the program use the names of a bundled file, and of those that it includes.
  void import_file(const SourceFile& file);
  bool is_imported(const Section& section) const { return imported_.contains(section.file); }

  const std::vector<Section>& sections() const { return sections_; }
  const Section* find(std::string_view symbol) const;
  // The start-up code that a file has, or null.
  const Section* entry_of(const SourceFile& file) const;
  // The file that a program imports to get this section.
  std::string_view import_name_for(const Section& section) const;

  // All that `symbols` need, in the library's order. Those in `defined` are there already.
  std::vector<const Section*> needed_for(std::vector<std::string_view> symbols,
                                         const std::set<std::string_view>& defined) const;

 private:
  void read(const SourceFile& file, Inputs& inputs);

  std::vector<Section> sections_;
  std::map<std::string_view, std::size_t> by_label_;
  std::multimap<const SourceFile*, const SourceFile*> includes_;
  std::set<const SourceFile*> imported_;
};

}  // namespace byteyard::bsimple
