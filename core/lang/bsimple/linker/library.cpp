#include "core/lang/bsimple/linker/library.h"

#include <utility>

#include "core/lang/bsimple/linker/assembly_names.h"
#include "core/source/path.h"

namespace byteyard::bsimple {

Library::Library(Inputs& inputs) {
  for (const BundledFile& bundled : library_files()) {
    read(*inputs.load_bundled(bundled.path), inputs);
  }
  for (std::size_t index = 0; index < sections_.size(); ++index) {
    for (const std::string_view label : sections_[index].labels) {
      by_label_[label] = index;
    }
  }
}

void Library::read(const SourceFile& file, Inputs& inputs) {
  Section section{&file};
  const auto close_section = [&] {
    if (Section closed = std::exchange(section, {&file}); !closed.labels.empty()) {
      sections_.push_back(std::move(closed));
    }
  };
  for (const std::string_view text : split_lines(file.text)) {
    const AssemblyLine line = scan_line(text);
    if (!line.included_path.empty()) {
      includes_.emplace(&file, inputs.load_bundled(line.included_path));
    } else if (!text.empty()) {
      section.lines.push_back(text);
      section.words.insert(section.words.end(), line.words.begin(), line.words.end());
    }
    if (!line.label.empty()) {
      section.labels.push_back(line.label);
    }
    if (text.empty() || (!line.words.empty() && line.words[0] == "equ")) {
      close_section();
    }
  }
  close_section();
}

void Library::import_file(const SourceFile& file) {
  if (imported_.insert(&file).second) {
    for (auto [include, end] = includes_.equal_range(&file); include != end; ++include) {
      import_file(*include->second);
    }
  }
}

const Section* Library::find(std::string_view symbol) const {
  const auto found = by_label_.find(symbol);
  return found == by_label_.end() ? nullptr : &sections_[found->second];
}

const Section* Library::entry_of(const SourceFile& file) const {
  for (const Section& section : sections_) {
    if (section.file == &file && section.is_entry()) {
      return &section;
    }
  }
  return nullptr;
}

std::string_view Library::import_name_for(const Section& section) const {
  const SourceFile* file = section.file;
  for (const auto& [includer, included] : includes_) {
    if (included == section.file) {
      file = includer;
    }
  }
  // Both start-up files include the same parts, and the usual one is wanted.
  if (entry_of(*file) != nullptr) {
    return "startup.i";
  }
  return std::string_view(file->path).substr(folder_of(file->path).size());
}

std::vector<const Section*> Library::needed_for(std::vector<std::string_view> symbols,
                                                const std::set<std::string_view>& defined) const {
  std::set<const Section*> needed;
  while (!symbols.empty()) {
    const Section* section = defined.contains(symbols.back()) ? nullptr : find(symbols.back());
    symbols.pop_back();
    if (section != nullptr && !section->is_entry() && needed.insert(section).second) {
      symbols.insert(symbols.end(), section->words.begin(), section->words.end());
    }
  }
  return {needed.begin(), needed.end()};
}

}  // namespace byteyard::bsimple
