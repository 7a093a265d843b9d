#pragma once

#include <filesystem>

#include "emu/storage.h"

namespace byteyard::host {

// A folder of the host as a machine's card. Nothing outside it can be read or changed, whatever the
// path, and wherever a link in it leads.
class FolderStorage final : public emu::Storage {
 public:
  explicit FolderStorage(const std::filesystem::path& root);

  std::optional<std::vector<Entry>> list(const std::string& folder) const override;
  std::optional<std::vector<std::uint8_t>> read(const std::string& path) const override;

  // Throws a std::runtime_error if the change cannot be made.
  void apply(const emu::StorageChange& change) const;

 private:
  // The real place, with every link followed. Nothing if that is outside.
  std::optional<std::filesystem::path> resolve(const std::filesystem::path& path) const;

  std::filesystem::path root_;
};

}  // namespace byteyard::host
