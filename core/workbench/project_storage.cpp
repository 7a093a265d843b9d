#include "core/workbench/project_storage.h"

#include <map>

namespace byteyard {

// A project has no folders of its own: one exists if a file is in it.
std::optional<std::vector<emu::Storage::Entry>> ProjectStorage::list(
    const std::string& folder) const {
  const std::string prefix = folder.empty() ? "" : folder + "/";
  std::map<std::string, Entry> by_name;
  for (const auto& [path, bytes] : files_.all()) {
    if (path.starts_with(prefix)) {
      const std::size_t end = path.find('/', prefix.size());
      const std::string name = path.substr(0, end).substr(prefix.size());
      const bool is_folder = end != std::string::npos;
      by_name[name] = {name, is_folder, is_folder ? 0 : static_cast<std::uint32_t>(bytes->size())};
    }
  }
  if (by_name.empty() && !folder.empty()) {
    return std::nullopt;
  }
  std::vector<Entry> entries;
  entries.reserve(by_name.size());
  for (auto& [name, entry] : by_name) {
    entries.push_back(std::move(entry));
  }
  return entries;
}

}  // namespace byteyard
