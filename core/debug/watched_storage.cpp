#include "core/debug/watched_storage.h"

#include <algorithm>

namespace byteyard {

std::optional<std::vector<emu::Storage::Entry>> WatchedStorage::list(
    const std::string& folder) const {
  note(Asked::names, folder);
  return storage_ ? storage_->list(folder) : std::nullopt;
}

std::optional<std::vector<std::uint8_t>> WatchedStorage::read(const std::string& path) const {
  note(Asked::content, path);
  return content_of(path);
}

std::optional<std::vector<std::uint8_t>> WatchedStorage::content_of(const std::string& path) const {
  return storage_ ? storage_->read(path) : std::nullopt;
}

std::optional<std::string> WatchedStorage::answer(const Question& question) const {
  const auto& [asked, path] = question;
  if (asked == Asked::names) {
    const auto entries = storage_ ? storage_->list(path) : std::nullopt;
    std::string names;
    for (const Entry& entry : entries.value_or(std::vector<Entry>())) {
      names += entry.name + (entry.is_folder ? "//" : "/");
    }
    return entries ? std::optional(names) : std::nullopt;
  }
  const auto bytes = content_of(path);
  if (!bytes) {
    return std::nullopt;
  }
  return asked == Asked::size ? std::to_string(bytes->size())
                              : std::string(bytes->begin(), bytes->end());
}

std::size_t WatchedStorage::count_alike(const WatchedStorage& other) const {
  std::size_t alike = count();
  for (const auto& [question, place] : questions_) {
    if (place < alike && answer(question) != other.answer(question)) {
      alike = place;
    }
  }
  return alike;
}

void WatchedStorage::inherit(const WatchedStorage& other, std::size_t count) {
  questions_ = other.questions_;
  std::erase_if(questions_, [&](const auto& entry) { return entry.second >= count; });
}

}  // namespace byteyard
