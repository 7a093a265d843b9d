#include "emu/cpc/firmware/disc.h"

namespace byteyard::emu::cpc::firmware {

std::string in_capitals(std::string text) {
  for (char& letter : text) {
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }
  return text;
}

std::optional<std::string> Disc::host_name(const std::string& name) const {
  const auto entries = storage_ ? storage_->list("") : std::nullopt;
  for (const Storage::Entry& entry : entries.value_or(std::vector<Storage::Entry>())) {
    if (!entry.is_folder && in_capitals(entry.name) == name) {
      return entry.name;
    }
  }
  return std::nullopt;
}

std::optional<Disc::Bytes> Disc::read(const std::string& name) const {
  if (const auto found = written_.find(name); found != written_.end()) {
    return found->second;
  }
  const std::optional<std::string> path = host_name(name);
  return path ? storage_->read(*path) : std::nullopt;
}

bool Disc::write(const std::string& name, Bytes bytes) {
  std::size_t used = bytes.size();
  std::size_t count = 1;
  for (const auto& [other, content] : written_) {
    used += other == name ? 0 : content.size();
    count += other == name ? 0 : 1;
  }
  if (used > capacity || count > most_files) {
    return false;
  }
  if (std::optional<Bytes> old = read(name)) {
    store(name.substr(0, name.find('.')) + ".BAK", std::move(*old));
  }
  store(name, std::move(bytes));
  return true;
}

void Disc::store(const std::string& name, Bytes bytes) {
  changes_.push_back({StorageChange::Kind::write, host_name(name).value_or(name), bytes});
  written_[name] = std::move(bytes);
}

}  // namespace byteyard::emu::cpc::firmware
