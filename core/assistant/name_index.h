#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/assistant/words.h"
#include "core/workbench/build.h"

namespace byteyard {

// Tells which declaration a word of the source stands for.
class NameIndex {
 public:
  explicit NameIndex(const Executable& attempt);

  // Each one's `definition` is narrowed to the name itself.
  const std::vector<Declaration>& all() const { return declarations_; }
  // More than one if the name is overloaded.
  std::vector<const Declaration*> resolve(const Word& word) const;
  // Whether `resolve` would give this one. It is quick to say no, however many share the name.
  bool means(const Word& word, const Declaration& declaration) const;

 private:
  using Candidates = std::vector<const Declaration*>;
  static constexpr std::uint64_t no_match = ~std::uint64_t{0};

  // Takes from the word any mark that is no part of their names.
  const Candidates& candidates_for(Word& word) const;
  // The least wins.
  std::uint64_t score_of(const Declaration& declaration, const Word& word) const;
  std::string key_of(std::string_view name) const;
  bool is_spelt(const Declaration& declaration, std::string_view word) const;
  std::uint64_t distance_to(const Declaration& declaration, Span use) const;

  const SourceSet& sources_;
  bool ignores_case_;
  bool is_compiled_;
  std::vector<Declaration> declarations_;
  // By the last part of the name, in lower case.
  std::unordered_map<std::string, Candidates> by_key_;
};

// What follows a name's last scope: "loop" of "main.loop" and of "main@loop".
std::string_view last_part_of(std::string_view name);

}  // namespace byteyard
