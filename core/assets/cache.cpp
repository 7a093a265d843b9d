#include "core/assets/cache.h"

#include <fmt/format.h>

namespace byteyard::assets {
namespace {

// The bytes themselves, and not a hash of them, so that no two requests can be confused.
std::string key_of(const Request& request) {
  std::string key =
      fmt::format("{} {} {}", request.file.size(), request.colours.size(), request.query);
  for (const auto bytes : {request.file, request.colours}) {
    key += std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  }
  return key;
}

}  // namespace

void Cache::begin_build() {
  std::size_t bytes = 0;
  for (const auto& [key, entry] : entries_) {
    bytes += key.size() + sizeof(Conversion) + entry.conversion->bytes.size();
  }
  if (bytes > roomy_bytes) {
    std::erase_if(entries_, [](const auto& entry) { return !entry.second.is_in_use; });
  }
  for (auto& [key, entry] : entries_) {
    entry.is_in_use = false;
  }
}

std::shared_ptr<const Conversion> Cache::convert(const Request& request) {
  std::string key = key_of(request);
  auto found = entries_.find(key);
  if (found == entries_.end()) {
    Entry entry{std::make_shared<Conversion>(converter_(request))};
    found = entries_.emplace(std::move(key), std::move(entry)).first;
  }
  found->second.is_in_use = true;
  return found->second.conversion;
}

}  // namespace byteyard::assets
