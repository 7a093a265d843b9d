#include "core/server/served_folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <set>

#include "core/host/writing.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::server {
namespace {

namespace fs = std::filesystem;

constexpr int most_tries_to_read = 20;

// That covers `.` and `..` too.
bool has_hidden_name(const fs::path& path) {
  return std::any_of(path.begin(), path.end(),
                     [](const fs::path& name) { return name.string().starts_with('.'); });
}

// One spelling for each file, which JSON can carry.
bool is_plain_path(const std::string& path) {
  return !path.empty() && !path.starts_with('/') && normal_path(path) == path &&
         printable(path) == path && !has_hidden_name(path);
}

}  // namespace

ServedFolder::ServedFolder(const fs::path& root, const std::map<std::string, fs::path>& included)
    : root_(fs::canonical(root)) {
  for (const auto& [name, folder] : included) {
    included_[name] = fs::canonical(folder);
  }
}

ServedFolder::Place ServedFolder::split(const std::string& path) const {
  const std::size_t end = std::min(path.find('/'), path.size());
  const auto found = included_.find(path.substr(0, end));
  if (found == included_.end()) {
    return {root_, path};
  }
  return {found->second, path.substr(std::min(end + 1, path.size()))};
}

std::optional<fs::path> ServedFolder::resolve(const std::string& path) const {
  if (!is_plain_path(path)) {
    return std::nullopt;
  }
  const auto [folder, rest] = split(path);
  fs::path place = folder;
  for (const fs::path& name : fs::path(rest)) {
    std::error_code error;
    place /= name;
    if (fs::is_symlink(place, error)) {
      place = fs::canonical(place, error);
      if (error || (place != folder && has_hidden_name(place.lexically_relative(folder)))) {
        return std::nullopt;
      }
    }
  }
  return place;
}

host::FileState ServedFolder::state_of(const std::string& path) const {
  const std::optional<fs::path> place = resolve(path);
  return place ? host::state_of(*place) : host::FileState();
}

ServedFolder::Listing ServedFolder::list(std::span<const std::string> sought) const {
  std::deque<std::pair<std::string, fs::path>> folders = {{"", root_}};
  for (const auto& [name, folder] : included_) {
    folders.emplace_back(name + "/", folder);
  }
  Listing listing;
  std::size_t count = 0;
  for (; !folders.empty() && !listing.is_cut; folders.pop_front()) {
    const auto [prefix, folder] = folders.front();
    std::error_code error;
    for (fs::directory_iterator entry(folder, error);
         !error && entry != fs::directory_iterator() && !listing.is_cut; entry.increment(error)) {
      const std::string name = entry->path().filename().string();
      if (!is_plain_path(name) || name == "node_modules") {
        continue;
      }
      std::error_code ignored;
      const bool is_link = entry->is_symlink(ignored);
      // A link to a folder may lead round in a circle, so only what is sought is found through one.
      if (!is_link && entry->is_directory(ignored)) {
        folders.emplace_back(prefix + name + "/", entry->path());
      } else if (host::FileState state =
                     is_link ? state_of(prefix + name) : host::state_of(entry->path());
                 !state.stamp.empty()) {
        listing.files[prefix + name] = std::move(state);
      }
      listing.is_cut = ++count > most_listed;
    }
  }
  add_sought(sought, listing);
  return listing;
}

void ServedFolder::refresh(std::span<const std::string> sought, Listing& listing) const {
  for (const std::string& path : sought) {
    if (const auto listed = listing.files.find(path); listed != listing.files.end()) {
      listed->second = state_of(path);
      if (listed->second.stamp.empty()) {
        listing.files.erase(listed);
      }
    }
  }
  add_sought(sought, listing);
}

void ServedFolder::add_sought(std::span<const std::string> sought, Listing& listing) const {
  std::set<std::string> folded;
  for (const std::string& path : sought) {
    if (listing.files.contains(path) || !resolve(path)) {
      continue;
    }
    const auto [folder, rest] = split(path);
    const fs::path real = DiskFiles().real_path((folder / rest).string());
    const std::string spelt =
        path.substr(0, path.size() - rest.size()) + real.lexically_relative(folder).string();
    host::FileState state = state_of(spelt);
    if (state.stamp.empty()) {
      continue;
    }
    if (folded.empty()) {
      for (const auto& [listed, ignored] : listing.files) {
        folded.insert(fold_case(listed));
      }
    }
    // On a disk that ignores case, a second spelling finds the same file.
    if (folded.insert(fold_case(spelt)).second) {
      listing.files[spelt] = std::move(state);
    }
  }
}

std::optional<ServedFolder::Version> ServedFolder::read(const std::string& path) const {
  for (int tries = 0; tries < most_tries_to_read; ++tries) {
    const std::optional<fs::path> place = resolve(path);
    std::string stamp = place ? host::state_of(*place).stamp : "";
    if (stamp.empty()) {
      return std::nullopt;
    }
    host::wait_for_next_tick(*place);
    std::optional<Bytes> bytes = DiskFiles().read(place->string());
    if (host::state_of(*place).stamp != stamp) {
      continue;
    }
    if (!bytes) {
      throw Refusal(fmt::format("it is protected, or over {} MiB", largest_file >> 20));
    }
    return Version{std::move(*bytes), std::move(stamp)};
  }
  throw Refusal("it is still being written");
}

std::optional<std::string> ServedFolder::change(const std::string& path,
                                                std::optional<std::string_view> content,
                                                const std::string& expected) {
  const std::lock_guard lock(changing_);
  const std::optional<fs::path> place = resolve(path);
  if (!place) {
    throw Refusal("it is hidden, or leads outside the served folder");
  }
  if (split(path).folder != root_) {
    throw Refusal("it is in an include folder outside the served one");
  }
  if (host::state_of(*place).stamp != expected) {
    return std::nullopt;
  }
  std::error_code error;
  if (expected.empty() && fs::exists(*place, error)) {
    throw Refusal("its name is taken by something that is not a file");
  }
  if (host::is_read_only(place->string())) {
    throw Refusal("it is read-only");
  }
  try {
    if (!content) {
      // Removing a link leaves what it leads to.
      fs::remove(root_ / path);
      return "";
    }
    fs::create_directories(place->parent_path());
    host::write_file(place->string(), *content);
  } catch (const fs::filesystem_error& failure) {
    throw Refusal(failure.code().message());
  } catch (const host::WriteError& failure) {
    throw Refusal(failure.what());
  }
  return host::state_of(*place).stamp;
}

}  // namespace byteyard::server
