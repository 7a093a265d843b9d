#include "core/source/files.h"

#include <fmt/format.h>

namespace byteyard {

std::string describe_unreadable(const std::string& path) {
  return fmt::format("cannot read '{}': it is protected, or over {} MiB", path, largest_file >> 20);
}

}  // namespace byteyard
