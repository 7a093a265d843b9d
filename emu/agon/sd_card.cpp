#include "emu/agon/sd_card.h"

#include <algorithm>

#include "emu/agon/characters.h"

namespace byteyard::emu::agon {

void SdCard::Folder::put(const Storage::Entry& entry) {
  entries[entry.name] = entry;
  by_lower_case.emplace(lower_case(entry.name), entry.name);
}

void SdCard::Folder::put(const std::string& name, const Node& node) {
  if (node.exists) {
    put({name, node.is_folder, static_cast<std::uint32_t>(node.bytes->size())});
  } else {
    entries.erase(name);
    by_lower_case.erase({lower_case(name), name});
  }
}

const SdCard::Folder& SdCard::contents_of(const std::string& folder) {
  constexpr std::size_t least_uses = 1000;
  KnownFolder& known = folders_[folder];
  if (known.uses_left == 0) {
    Folder fresh;
    if (const auto lent = host_ ? host_->list(folder) : std::nullopt) {
      for (const Storage::Entry& entry : *lent) {
        fresh.put(entry);
      }
    }
    const std::string prefix = folder.empty() ? "" : folder + '/';
    for (auto next = nodes_->lower_bound(prefix);
         next != nodes_->end() && next->first.starts_with(prefix); ++next) {
      if (next->first.find('/', prefix.size()) == std::string::npos) {
        fresh.put(next->first.substr(prefix.size()), next->second);
      }
    }
    known.uses_left = least_uses + fresh.entries.size();
    known.folder = Shared(std::move(fresh));
  }
  --known.uses_left;
  return *known.folder;
}

void SdCard::lend(std::shared_ptr<const Storage> host) {
  host_ = std::move(host);
  lent_ = std::make_shared<Lent>();
  forget_folders();
}

void SdCard::note_size_used(const std::string& folder, const std::string& name) const {
  if (host_) {
    host_->note_size_used(folder.empty() ? name : folder + '/' + name);
  }
}

std::vector<Storage::Entry> SdCard::list(const std::string& folder) {
  const Folder& contents = contents_of(folder);
  std::vector<Storage::Entry> result;
  result.reserve(contents.entries.size());
  for (const auto& [name, entry] : contents.entries) {
    note_size_used(folder, name);
    result.push_back(entry);
  }
  return result;
}

SdCard::Search SdCard::find(const std::string& folder, const std::string& name) {
  const auto& [entries, by_lower_case] = contents_of(folder);
  auto found = entries.find(name);
  if (found == entries.end()) {
    const std::string folded = lower_case(name);
    const auto alike = by_lower_case.lower_bound({folded, ""});
    if (alike == by_lower_case.end() || alike->first != folded) {
      return {std::nullopt, entries.size()};
    }
    found = entries.find(alike->second);
  }
  note_size_used(folder, found->first);
  return {found->second, entries.size()};
}

std::optional<Shared<Bytes>> SdCard::read(const std::string& path) const {
  if (const auto found = nodes_->find(path); found != nodes_->end()) {
    const Node& node = found->second;
    return node.exists && !node.is_folder ? std::optional(node.bytes) : std::nullopt;
  }
  if (!lent_->contains(path)) {
    auto bytes = host_ ? host_->read(path) : std::nullopt;
    if (!bytes) {
      return std::nullopt;
    }
    lent_->emplace(path, Shared(std::move(*bytes)));
  }
  return lent_->at(path);
}

std::size_t SdCard::room_for(const std::string& path) const {
  const auto found = nodes_->find(path);
  return capacity - used_ + (found != nodes_->end() ? found->second.bytes->size() : 0);
}

bool SdCard::put(const std::string& path, const Node& node) {
  // Removing is never refused. It adds an entry only for one of the host's own files.
  const bool has_entry = !node.exists || nodes_->size() < most_entries || nodes_->contains(path);
  if (!has_entry || node.bytes->size() > room_for(path)) {
    return false;
  }
  used_ = capacity - room_for(path) + node.bytes->size();
  nodes_.edit()[path] = node;
  const std::size_t slash = path.rfind('/');
  const std::string parent = slash == std::string::npos ? "" : path.substr(0, slash);
  if (const auto known = folders_.find(parent); known != folders_.end()) {
    known->second.folder.edit().put(path.substr(slash + 1), node);
  }
  return true;
}

bool SdCard::put_and_report(const std::string& path, const Node& node) {
  if (!put(path, node)) {
    return false;
  }
  changed_[path] = node;
  return true;
}

bool SdCard::write(const std::string& path, const Shared<Bytes>& bytes) {
  return put_and_report(path, {.bytes = bytes});
}

bool SdCard::make_folder(const std::string& path) {
  return put_and_report(path, {.is_folder = true});
}

bool SdCard::truncate(const std::string& path) {
  return put(path, {});
}

void SdCard::remove(const std::string& path) {
  put(path, {.exists = false});
  folders_.erase(path);
  changed_.erase(path);
  removed_.insert(path);
}

// A folder is removed after its contents, and made before them.
std::vector<StorageChange> SdCard::take_changes() {
  std::vector<StorageChange> changes;
  changes.reserve(removed_.size() + changed_.size());
  for (const std::string& path : removed_) {
    changes.push_back({StorageChange::Kind::remove, path});
  }
  std::reverse(changes.begin(), changes.end());
  for (const auto& [path, node] : changed_) {
    changes.push_back(
        {node.is_folder ? StorageChange::Kind::make_folder : StorageChange::Kind::write, path,
         *node.bytes});
  }
  removed_.clear();
  changed_.clear();
  return changes;
}

}  // namespace byteyard::emu::agon
