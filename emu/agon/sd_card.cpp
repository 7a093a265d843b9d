#include "emu/agon/sd_card.h"

#include <algorithm>

namespace byteyard::emu::agon {

std::vector<Storage::Entry> SdCard::list(const std::string& folder) const {
  std::map<std::string, Storage::Entry> entries;
  if (const auto lent = host_ ? host_->list(folder) : std::nullopt) {
    for (const Storage::Entry& entry : *lent) {
      entries[entry.name] = entry;
    }
  }
  const std::string prefix = folder.empty() ? "" : folder + '/';
  for (auto next = nodes_->lower_bound(prefix);
       next != nodes_->end() && next->first.starts_with(prefix); ++next) {
    const std::string name = next->first.substr(prefix.size());
    const Node& node = next->second;
    if (!node.exists) {
      entries.erase(name);
    } else if (name.find('/') == std::string::npos) {
      entries[name] = {name, node.is_folder, static_cast<std::uint32_t>(node.bytes->size())};
    }
  }
  std::vector<Storage::Entry> result;
  result.reserve(entries.size());
  for (auto& [name, entry] : entries) {
    result.push_back(std::move(entry));
  }
  return result;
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
  changed_.insert(path);
  return true;
}

bool SdCard::write(const std::string& path, const Shared<Bytes>& bytes) {
  return put(path, {.bytes = bytes});
}

bool SdCard::make_folder(const std::string& path) {
  return put(path, {.is_folder = true});
}

void SdCard::remove(const std::string& path) {
  put(path, {.exists = false});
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
  for (const std::string& path : changed_) {
    const Node& node = nodes_->at(path);
    changes.push_back(
        {node.is_folder ? StorageChange::Kind::make_folder : StorageChange::Kind::write, path,
         *node.bytes});
  }
  removed_.clear();
  changed_.clear();
  return changes;
}

}  // namespace byteyard::emu::agon
