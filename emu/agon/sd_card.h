#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "emu/agon/types.h"
#include "emu/storage.h"

namespace byteyard::emu::agon {

// The host's storage with the machine's changes on top. Paths are as Storage takes them, and those
// that are changed must have a folder that exists.
class SdCard {
 public:
  // Of what programs write.
  static constexpr std::size_t capacity = std::size_t{32} << 20;
  static constexpr std::size_t most_entries = 4096;

  explicit SdCard(std::shared_ptr<const Storage> host = nullptr) : host_(std::move(host)) {}

  std::vector<Storage::Entry> list(const std::string& folder) const;
  std::optional<Shared<Bytes>> read(const std::string& path) const;

  // Both are false if the card is full.
  bool write(const std::string& path, const Shared<Bytes>& bytes);
  bool make_folder(const std::string& path);
  void remove(const std::string& path);

  // How long the file at `path` may become.
  std::size_t room_for(const std::string& path) const;

  std::vector<StorageChange> take_changes();

 private:
  struct Node {
    bool exists = true;
    bool is_folder = false;
    Shared<Bytes> bytes;
  };

  bool put(const std::string& path, const Node& node);

  std::shared_ptr<const Storage> host_;
  // What has been read of the host's, so that a file is held once however often it is opened.
  using Lent = std::map<std::string, Shared<Bytes>>;
  std::shared_ptr<Lent> lent_ = std::make_shared<Lent>();
  Shared<std::map<std::string, Node>> nodes_;
  std::size_t used_ = 0;
  std::set<std::string> removed_;  // Since the last report, as is the next.
  std::set<std::string> changed_;
};

}  // namespace byteyard::emu::agon
