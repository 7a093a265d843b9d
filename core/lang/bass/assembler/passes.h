#pragma once

#include <string>
#include <vector>

#include "core/lang/language.h"

namespace byteyard::bass {

struct Assembled {
  Program program;
  std::vector<std::string> deleted_files;  // By `delete`, and not written again.
};

// `raw_path` is the file that the raw output will be written to, if there is one: a source may
// come back to it with `output`.
Assembled assemble(const BuildContext& context, const std::string& raw_path);

}  // namespace byteyard::bass
