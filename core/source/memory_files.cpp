#include "core/source/files.h"
#include "core/source/path.h"

namespace byteyard {

void MemoryFiles::write(std::string_view path, std::string_view content) {
  files_[normal_path(path)] = std::make_shared<Bytes>(content.begin(), content.end());
}

std::optional<Bytes> MemoryFiles::read(const std::string& path) const {
  const auto found = files_.find(normal_path(path));
  if (found == files_.end() || found->second->size() > largest_file) {
    return std::nullopt;
  }
  return *found->second;
}

}  // namespace byteyard
