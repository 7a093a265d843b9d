#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "core/lang/bsimple/linker/library.h"
#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// What a program's imports come to.
struct Linkage {
  const Section* entry = nullptr;  // The library's start-up code, if it was imported.
  std::vector<Import> own_imports;
  // The labels of the program's own assembly, and the words in it that may name something else.
  std::set<std::string_view> defined;
  std::vector<std::string_view> used;
};

// Also reports names that are defined twice. Those that are defined nowhere are errors only if
// `is_whole`: a part that is compiled alone may find them later.
Linkage resolve_names(const Unit& unit, Library& library, Inputs& inputs, bool is_whole);

}  // namespace byteyard::bsimple
