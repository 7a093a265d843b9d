#include <filesystem>
#include <fstream>

#include "core/source/files.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

namespace fs = std::filesystem;

// The entry of `folder` that `name` means. Of several, the first in order, so that hosts agree.
std::optional<fs::path> entry_in_any_case(const fs::path& folder, const fs::path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) {
    return folder / name;
  }
  std::optional<fs::path> found;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    const fs::path candidate = entry->path().filename();
    if (fold_case(candidate.string()) == fold_case(name.string()) &&
        (!found || folder / candidate < *found)) {
      found = folder / candidate;
    }
  }
  return found;
}

}  // namespace

std::string DiskFiles::real_path(const std::string& path) const {
  std::error_code error;
  if (fs::exists(path, error)) {
    return path;
  }
  fs::path real;
  for (const fs::path& name : fs::path(normal_path(path))) {
    const std::optional<fs::path> entry = entry_in_any_case(real, name);
    if (!entry) {
      return path;
    }
    real = *entry;
  }
  return real.string();
}

bool DiskFiles::exists(const std::string& path) const {
  std::error_code error;
  return fs::is_regular_file(real_path(path), error);
}

std::optional<Bytes> DiskFiles::read(const std::string& path) const {
  const std::string real = real_path(path);
  // Only a regular file has a size, so this also turns away folders and endless devices.
  std::error_code error;
  const std::uintmax_t size = fs::file_size(real, error);
  if (error || size > largest_file) {
    return std::nullopt;
  }
  Bytes bytes(size);
  std::ifstream stream(real, std::ios::binary);
  if (!stream.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(size))) {
    return std::nullopt;
  }
  return bytes;
}

}  // namespace byteyard
