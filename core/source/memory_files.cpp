#include "core/source/files.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {

void MemoryFiles::write(std::string_view path, std::string_view content) {
  const std::string normal = normal_path(path);
  files_[normal] = std::make_shared<Bytes>(content.begin(), content.end());
  std::string& first = by_folded_path_.try_emplace(fold_case(normal), normal).first->second;
  first = std::min(first, normal);
}

void MemoryFiles::clear() {
  files_.clear();
  by_folded_path_.clear();
}

std::string MemoryFiles::real_path(const std::string& path) const {
  std::string normal = normal_path(path);
  if (files_.contains(normal)) {
    return normal;
  }
  const auto found = by_folded_path_.find(fold_case(normal));
  return found != by_folded_path_.end() ? found->second : normal;
}

bool MemoryFiles::exists(const std::string& path) const {
  return files_.contains(real_path(path));
}

std::optional<Bytes> MemoryFiles::read(const std::string& path) const {
  const auto found = files_.find(real_path(path));
  if (found == files_.end() || found->second->size() > largest_file) {
    return std::nullopt;
  }
  return *found->second;
}

}  // namespace byteyard
