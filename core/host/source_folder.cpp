#include "core/host/source_folder.h"

#include <algorithm>

namespace byteyard::host {
namespace {

namespace fs = std::filesystem;

// Empty if the links go round in a circle.
fs::path real_place(const fs::path& path) {
  constexpr int most_links = 40;
  std::error_code error;
  fs::path place = fs::weakly_canonical(fs::absolute(path), error);
  // That takes a link that leads nowhere for a plain name, though writing would follow it.
  for (int links = 0; fs::is_symlink(place, error); ++links) {
    if (links == most_links) {
      return {};
    }
    place = fs::weakly_canonical(place.parent_path() / fs::read_symlink(place, error), error);
  }
  return place.has_filename() ? place : place.parent_path();
}

std::string from_here(const std::string& path) {
  return fs::absolute(path).lexically_normal().lexically_proximate(fs::current_path()).string();
}

}  // namespace

bool leads_into(const fs::path& path, const fs::path& folder) {
  const fs::path place = real_place(path);
  const fs::path root = real_place(folder);
  return !root.empty() &&
         std::mismatch(root.begin(), root.end(), place.begin(), place.end()).first == root.end();
}

fs::path folder_of_source(const std::string& main) {
  return fs::absolute(main).parent_path();
}

SourceFolder::SourceFolder(const std::string& main, bool is_confined,
                           std::vector<std::string> allowed)
    : main_(main), is_confined_(is_confined), allowed_(std::move(allowed)) {
  std::erase(allowed_, "");
}

bool SourceFolder::is_outside(const std::string& path) const {
  // The main file may be a link itself.
  return !leads_into(path, folder_of_source(main_)) && !leads_into(path, main_);
}

bool SourceFolder::refuses(const std::string& path) const {
  if (!is_confined_ || !disk_.exists(path)) {
    return false;
  }
  const std::string real = disk_.real_path(path);
  const auto holds_it = [&](const std::string& folder) { return leads_into(real, folder); };
  if (!is_outside(real) || std::any_of(allowed_.begin(), allowed_.end(), holds_it)) {
    return false;
  }
  refused_.insert(from_here(real));
  return true;
}

std::optional<Bytes> SourceFolder::read(const std::string& path) const {
  std::optional<Bytes> bytes = refuses(path) ? std::nullopt : disk_.read(path);
  if (bytes && is_outside(disk_.real_path(path))) {
    read_outside_.insert(from_here(disk_.real_path(path)));
  }
  return bytes;
}

bool SourceFolder::exists(const std::string& path) const {
  return !refuses(path) && disk_.exists(path);
}

}  // namespace byteyard::host
