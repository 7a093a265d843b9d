#include "emu/agon/mos/file_system.h"

#include <algorithm>

#include "emu/agon/characters.h"

namespace byteyard::emu::agon {
namespace {

constexpr std::size_t longest_path = 255;
constexpr std::size_t most_open_files = 64;
// Far quicker than a real card, but enough to bound the host's work in a frame.
constexpr Cycles cycles_per_access = 1000;
constexpr Cycles cycles_per_entry = 100;
constexpr std::size_t bytes_per_cycle = 16;

std::string child(const std::string& folder, const std::string& name) {
  return folder.empty() ? name : folder + '/' + name;
}

bool is_within(const std::string& path, const std::string& folder) {
  return folder.empty() || path == folder || path.starts_with(folder + '/');
}

// Nothing if a name has a character that FAT forbids. The root is its own parent.
std::optional<std::vector<std::string>> split_path(std::string_view path) {
  std::vector<std::string> names;
  while (!path.empty()) {
    const std::size_t end = std::min(path.find_first_of("/\\"), path.size());
    std::string_view name = path.substr(0, end);
    path.remove_prefix(std::min(end + 1, path.size()));
    if (name == ".." && !names.empty()) {
      names.pop_back();
    }
    // FAT drops trailing dots and spaces, which also disposes of `.` and `..`.
    name = name.substr(0, name.find_last_not_of(". ") + 1);
    if (name.find_first_of("\"*:<>?|\x7F") != std::string_view::npos) {
      return std::nullopt;
    }
    if (!name.empty()) {
      names.emplace_back(name);
    }
  }
  return names;
}

}  // namespace

std::vector<Storage::Entry> FileSystem::list(const std::string& folder) {
  std::vector<Storage::Entry> entries = card.list(folder);
  cycles += cycles_per_access + cycles_per_entry * entries.size();
  return entries;
}

std::optional<Shared<Bytes>> FileSystem::fetch(const std::string& path) {
  auto bytes = card.read(path);
  cycles += bytes ? (*bytes)->size() / bytes_per_cycle : 0;
  return bytes;
}

FileSystem::Place FileSystem::find(std::string_view name) {
  name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
  name.remove_prefix(name.starts_with("0:") ? 2 : 0);
  const bool is_absolute = name.starts_with('/') || name.starts_with('\\');
  const auto names = split_path((is_absolute ? "" : folder_ + '/') + to_utf8(name));
  if (!names) {
    return {Status::invalid_name};
  }
  Place place{.entry = {.is_folder = true}};
  for (const std::string& wanted : *names) {
    if (place.status != Status::ok || !place.entry.is_folder) {
      return {Status::no_path};
    }
    const auto [found, entry_count] = card.find(place.path, wanted);
    cycles += cycles_per_access + cycles_per_entry * entry_count;
    place.status = found ? Status::ok : Status::no_file;
    place.entry = found.value_or(Storage::Entry{wanted});
    place.path = child(place.path, place.entry.name);
  }
  return place.path.size() <= longest_path ? place : Place{Status::invalid_name};
}

FileSystem::Place FileSystem::find_folder(std::string_view name) {
  Place place = find(name);
  if (place.status != Status::invalid_name && !place.entry.is_folder) {
    place.status = Status::no_path;
  }
  return place;
}

std::string FileSystem::current_folder() const {
  return '/' + from_utf8(folder_);
}

Status FileSystem::change_folder(std::string_view name) {
  const Place place = find_folder(name);
  if (place.status == Status::ok) {
    folder_ = place.path;
  }
  return place.status;
}

Status FileSystem::make_folder(std::string_view name) {
  const Place place = find(name);
  if (place.status != Status::no_file) {
    return place.status == Status::ok ? Status::exists : place.status;
  }
  return card.make_folder(place.path) ? Status::ok : Status::denied;
}

Status FileSystem::remove(std::string_view name) {
  const Place place = find(name);
  if (place.status != Status::ok) {
    return place.status;
  }
  if (place.entry.is_folder && (is_within(folder_, place.path) || !list(place.path).empty())) {
    return Status::denied;
  }
  remove_tree(place.path, false);
  return Status::ok;
}

FileSystem::Place FileSystem::find_target(const Place& source, std::string_view name,
                                          bool into_folder) {
  Place target = find(name);
  if (into_folder && target.status == Status::ok && target.entry.is_folder) {
    target = find(std::string(name) + '/' + from_utf8(source.entry.name));
  }
  if (source.status != Status::ok) {
    target.status = source.status;
  } else if (target.status == Status::ok) {
    target.status = Status::exists;
  } else if (target.status == Status::no_file) {
    target.status = is_within(target.path, source.path) ? Status::denied : Status::ok;
  }
  return target;
}

Status FileSystem::copy_tree(const std::string& from, const std::string& to, bool is_folder) {
  if (to.size() > longest_path) {
    return Status::invalid_name;
  }
  if (!is_folder) {
    const auto bytes = fetch(from);
    return bytes && card.write(to, *bytes) ? Status::ok : Status::denied;
  }
  Status status = card.make_folder(to) ? Status::ok : Status::denied;
  for (const Storage::Entry& entry : list(from)) {
    if (status == Status::ok) {
      status = copy_tree(child(from, entry.name), child(to, entry.name), entry.is_folder);
    }
  }
  return status;
}

void FileSystem::remove_tree(const std::string& path, bool is_folder) {
  if (is_folder) {
    for (const Storage::Entry& entry : list(path)) {
      remove_tree(child(path, entry.name), entry.is_folder);
    }
  }
  card.remove(path);
  std::erase_if(open_, [&](const auto& open) { return open.second.path == path; });
}

Status FileSystem::rename(std::string_view from, std::string_view to, bool into_folder) {
  const Place source = find(from);
  const Place target = find_target(source, to, into_folder);
  if (target.status != Status::ok) {
    return target.status;
  }
  if (is_within(folder_, source.path)) {
    return Status::denied;
  }
  const SdCard before = card;
  const Status status = copy_tree(source.path, target.path, source.entry.is_folder);
  if (status != Status::ok) {
    card = before;
    return status;
  }
  for (auto& [id, file] : open_) {
    if (is_within(file.path, source.path)) {
      file.path = target.path + file.path.substr(source.path.size());
    }
  }
  remove_tree(source.path, source.entry.is_folder);
  return Status::ok;
}

Status FileSystem::copy(std::string_view from, std::string_view to) {
  const Place source = find(from);
  const Place target = find_target(source, to, true);
  if (target.status != Status::ok) {
    return target.status;
  }
  return source.entry.is_folder ? Status::no_file : copy_tree(source.path, target.path, false);
}

Status FileSystem::load(std::string_view name, Shared<Bytes>& bytes) {
  const Place place = find(name);
  if (place.status != Status::ok) {
    return place.status;
  }
  const auto content = place.entry.is_folder ? std::nullopt : fetch(place.path);
  bytes = content.value_or(Shared<Bytes>());
  return content ? Status::ok : Status::no_file;
}

Status FileSystem::save(std::string_view name, Bytes bytes) {
  const Place place = find(name);
  if (place.status != Status::ok && place.status != Status::no_file) {
    return place.status;
  }
  cycles += bytes.size();
  return !place.entry.is_folder && card.write(place.path, Shared(std::move(bytes)))
             ? Status::ok
             : Status::denied;
}

Status FileSystem::open(Long id, std::string_view name, Byte mode) {
  close(id);
  const Place place = find(name);
  const bool may_create =
      (mode & (open_mode::create_new | open_mode::create_always | open_mode::open_always)) != 0;
  const bool is_new = place.status == Status::no_file;
  if (place.status != Status::ok && !(is_new && may_create)) {
    return place.status;
  }
  if (place.entry.is_folder) {
    return may_create ? Status::denied : Status::no_file;
  }
  if (!is_new && (mode & open_mode::create_new) != 0) {
    return Status::exists;
  }
  if (open_.size() >= most_open_files) {
    return Status::too_many_open_files;
  }
  OpenFile file{place.path, mode};
  if (is_new || (mode & open_mode::create_always) != 0) {
    if (!(is_new ? card.write(place.path, file.bytes) : card.truncate(place.path))) {
      return Status::denied;
    }
    file.is_emptied = !is_new;
  } else if (const auto bytes = fetch(place.path)) {
    file.bytes = *bytes;
  } else {
    return Status::disk_error;
  }
  file.position = (mode & open_mode::at_end) != 0 ? file.bytes->size() : 0;
  open_[id] = std::move(file);
  return Status::ok;
}

OpenFile* FileSystem::file(Long id) {
  const auto found = open_.find(id);
  return found == open_.end() ? nullptr : &found->second;
}

ByteSpan FileSystem::read(OpenFile& file, std::size_t count) {
  const ByteSpan rest = ByteSpan(*file.bytes).subspan(file.position);
  count = (file.mode & open_mode::read) != 0 ? std::min(count, rest.size()) : 0;
  file.position += count;
  cycles += count;
  return rest.first(count);
}

// What other open files have gained is set aside, so that each of them will fit when it is closed.
std::size_t FileSystem::room_for(const OpenFile& file) const {
  std::size_t room = card.room_for(file.path);
  for (const auto& [id, other] : open_) {
    if (&other != &file && other.has_changed) {
      room -= std::min(room, other.bytes->size());
    }
  }
  return room;
}

std::size_t FileSystem::write(OpenFile& file, ByteSpan bytes) {
  const std::size_t room = room_for(file);
  if ((file.mode & open_mode::write) == 0 || file.bytes->size() > room) {
    return 0;
  }
  const std::size_t count = std::min(bytes.size(), room - file.position);
  cycles += count + (file.has_changed ? 0 : file.bytes->size() / bytes_per_cycle);
  Bytes& content = file.bytes.edit();
  content.resize(std::max(content.size(), file.position + count));
  std::copy_n(bytes.begin(), count, content.begin() + file.position);
  file.position += count;
  file.has_changed = true;
  return count;
}

void FileSystem::seek(OpenFile& file, std::size_t position) {
  const std::size_t size = file.bytes->size();
  if (position > size && (file.mode & open_mode::write) != 0) {
    file.position = size;
    write(file, Bytes(std::min(position - size, room_for(file))));
  }
  file.position = std::min(position, file.bytes->size());
}

Status FileSystem::flush(OpenFile& file) {
  const bool has_changed = std::exchange(file.has_changed, false);
  const bool is_emptied = std::exchange(file.is_emptied, false);
  if (has_changed) {
    return card.write(file.path, file.bytes) ? Status::ok : Status::denied;
  }
  // Another handle may have written the file since.
  if (const auto bytes = is_emptied ? card.read(file.path) : std::nullopt) {
    card.write(file.path, *bytes);
  }
  return Status::ok;
}

Status FileSystem::close(Long id) {
  auto node = open_.extract(id);
  return node ? flush(node.mapped()) : Status::invalid_object;
}

void FileSystem::flush_all() {
  for (auto& [id, file] : open_) {
    if (file.has_changed) {
      flush(file);
    }
  }
  card.forget_folders();
}

void FileSystem::close_all() {
  for (auto& [id, file] : std::exchange(open_, {})) {
    flush(file);
  }
}

std::vector<StorageChange> FileSystem::unflushed() const {
  std::vector<StorageChange> changes;
  for (const auto& [id, file] : open_) {
    if (file.has_changed) {
      changes.push_back({StorageChange::Kind::write, file.path, *file.bytes});
    }
  }
  return changes;
}

std::size_t FileSystem::bytes_held() const {
  std::size_t total = card.bytes_used();
  for (const auto& [id, file] : open_) {
    total += file.has_changed ? file.bytes->size() : 0;
  }
  return total;
}

}  // namespace byteyard::emu::agon
