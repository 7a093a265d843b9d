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

  // What the program has written stays on top.
  void lend(std::shared_ptr<const Storage> host);

  std::vector<Storage::Entry> list(const std::string& folder);
  struct Search {
    std::optional<Storage::Entry> found;
    std::size_t entry_count = 0;  // Of the folder.
  };
  // In any letter case. The host may have names that differ only so, and then the exact one is
  // meant.
  Search find(const std::string& folder, const std::string& name);
  // The host's folders may have changed.
  void forget_folders() { folders_.clear(); }
  std::optional<Shared<Bytes>> read(const std::string& path) const;

  // These are false if the card is full.
  bool write(const std::string& path, const Shared<Bytes>& bytes);
  bool make_folder(const std::string& path);
  // Empties a file without reporting it, so that the host keeps the old contents for now.
  bool truncate(const std::string& path);
  void remove(const std::string& path);

  // How long the file at `path` may become.
  std::size_t room_for(const std::string& path) const;

  std::size_t bytes_used() const { return used_; }

  std::vector<StorageChange> take_changes();

 private:
  struct Node {
    bool exists = true;
    bool is_folder = false;
    Shared<Bytes> bytes;
  };

  struct Folder {
    std::map<std::string, Storage::Entry> entries;
    std::set<std::pair<std::string, std::string>> by_lower_case;

    void put(const Storage::Entry& entry);
    void put(const std::string& name, const Node& node);
  };
  // A folder is read again only after enough uses to pay for that.
  struct KnownFolder {
    Shared<Folder> folder;
    std::size_t uses_left = 0;
  };

  const Folder& contents_of(const std::string& folder);
  void note_size_used(const std::string& folder, const std::string& name) const;
  bool put(const std::string& path, const Node& node);
  bool put_and_report(const std::string& path, const Node& node);

  std::shared_ptr<const Storage> host_;
  // What has been read of the host's, so that a file is held once however often it is opened.
  using Lent = std::map<std::string, Shared<Bytes>>;
  std::shared_ptr<Lent> lent_ = std::make_shared<Lent>();
  Shared<std::map<std::string, Node>> nodes_;
  std::map<std::string, KnownFolder> folders_;
  std::size_t used_ = 0;
  std::set<std::string> removed_;  // Since the last report, as is the next.
  std::map<std::string, Node> changed_;
};

}  // namespace byteyard::emu::agon
