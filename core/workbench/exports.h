#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/workbench/build.h"

namespace byteyard {

// A file that can be made of a build.
struct Export {
  std::string label;
  std::string file_name;
  std::function<Bytes()> make;   // Valid for as long as the executable is.
  bool is_plain_output = false;  // What a build writes anyway, and no format to ask for.
};

// The raw output comes first. `main` is the main file's path, which the names are made from.
std::vector<Export> exports_of(const Executable& executable, std::string_view main);

}  // namespace byteyard
