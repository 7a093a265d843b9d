#include "core/host/folder_storage.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "core/host/writing.h"
#include "core/source/files.h"

namespace byteyard::host {

namespace fs = std::filesystem;

FolderStorage::FolderStorage(const fs::path& root) : root_(fs::canonical(root)) {}

std::optional<fs::path> FolderStorage::resolve(const fs::path& path) const {
  fs::path place = root_;
  // A name at a time: weakly_canonical takes a link that leads nowhere for a plain name.
  for (const fs::path& name : path.relative_path()) {
    std::error_code error;
    place = (place / name).lexically_normal();
    if (fs::is_symlink(place, error)) {
      place = fs::canonical(place, error);
    }
    if (std::mismatch(root_.begin(), root_.end(), place.begin(), place.end()).first !=
        root_.end()) {
      return std::nullopt;
    }
  }
  return place;
}

std::optional<std::vector<emu::Storage::Entry>> FolderStorage::list(
    const std::string& folder) const {
  const std::optional<fs::path> place = resolve(folder);
  std::error_code error;
  const fs::directory_iterator contents(place.value_or(fs::path()), error);
  if (error) {
    return std::nullopt;
  }
  std::vector<Entry> entries;
  for (const fs::directory_entry& entry : contents) {
    const fs::path name = entry.path().filename();
    const std::optional<fs::path> target =
        entry.is_symlink(error) ? resolve(folder / name) : entry.path();
    if (target && fs::is_directory(*target, error)) {
      entries.push_back({name.string(), true});
    } else if (target && fs::is_regular_file(*target, error)) {
      const std::uintmax_t size = std::min<std::uintmax_t>(
          fs::file_size(*target, error), std::numeric_limits<std::uint32_t>::max());
      entries.push_back({name.string(), false, static_cast<std::uint32_t>(size)});
    }
  }
  std::sort(entries.begin(), entries.end(),
            [](const Entry& left, const Entry& right) { return left.name < right.name; });
  return entries;
}

std::optional<Bytes> FolderStorage::read(const std::string& path) const {
  const std::optional<fs::path> place = resolve(path);
  return place ? DiskFiles().read(place->string()) : std::nullopt;
}

void FolderStorage::apply(const emu::StorageChange& change) const {
  const fs::path path = change.path;
  const std::optional<fs::path> place = resolve(path);
  if (!place || *place == root_) {
    throw std::runtime_error("the program may not change '" + change.path +
                             "', which leads outside the current folder");
  }
  switch (change.kind) {
    case emu::StorageChange::Kind::write: write_file(place->string(), change.bytes); break;
    case emu::StorageChange::Kind::make_folder: fs::create_directory(*place); break;
    // Removing a link leaves what it leads to.
    case emu::StorageChange::Kind::remove:
      fs::remove(*resolve(path.parent_path()) / path.filename());
      break;
  }
}

}  // namespace byteyard::host
