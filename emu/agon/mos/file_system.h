#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "emu/agon/mos/status.h"
#include "emu/agon/sd_card.h"

namespace byteyard::emu::agon {

namespace open_mode {
inline constexpr Byte read = 0x01;
inline constexpr Byte write = 0x02;
inline constexpr Byte create_new = 0x04;
inline constexpr Byte create_always = 0x08;
inline constexpr Byte open_always = 0x10;
inline constexpr Byte at_end = 0x20;
}  // namespace open_mode

struct OpenFile {
  std::string path;
  Byte mode = 0;
  Shared<Bytes> bytes;
  std::size_t position = 0;
  bool has_changed = false;
  bool is_emptied = false;  // On the card, but the host has not been told.

  bool is_at_end() const { return position >= bytes->size(); }
};

// FatFS's rules on top of the card. It takes names as programs give them: in the Agon's character
// set, in any letter case, and relative to the current folder. No name leads outside the card.
class FileSystem {
 public:
  // What a name leads to. The path is good also if only its last part is missing.
  struct Place {
    Status status = Status::ok;
    std::string path;
    Storage::Entry entry;
  };

  Place find(std::string_view name);
  Place find_folder(std::string_view name);
  std::string current_folder() const;
  // Takes the path of a Place.
  std::vector<Storage::Entry> list(const std::string& folder);

  Status change_folder(std::string_view name);
  Status make_folder(std::string_view name);
  Status remove(std::string_view name);
  // With `into_folder`, a target that is a folder means that name inside it.
  Status rename(std::string_view from, std::string_view to, bool into_folder);
  Status copy(std::string_view from, std::string_view to);
  Status load(std::string_view name, Shared<Bytes>& bytes);
  Status save(std::string_view name, Bytes bytes);

  // An open file is known by the address of its FIL structure.
  Status open(Long id, std::string_view name, Byte mode);
  OpenFile* file(Long id);
  ByteSpan read(OpenFile& file, std::size_t count);
  std::size_t write(OpenFile& file, ByteSpan bytes);
  void seek(OpenFile& file, std::size_t position);
  Status flush(OpenFile& file);
  Status close(Long id);
  // For a moment at which the user may step in. A file with nothing new keeps its old contents.
  void flush_all();
  void close_all();
  // What `flush_all` would write.
  std::vector<StorageChange> unflushed() const;
  // Of what the program has written.
  std::size_t bytes_held() const;

  SdCard card;
  // The time that the card has taken since this was last cleared.
  Cycles cycles = 0;

 private:
  Place find_target(const Place& source, std::string_view name, bool into_folder);
  Status copy_tree(const std::string& from, const std::string& to, bool is_folder);
  void remove_tree(const std::string& path, bool is_folder);
  std::optional<Shared<Bytes>> fetch(const std::string& path);
  std::size_t room_for(const OpenFile& file) const;

  std::string folder_;
  std::map<Long, OpenFile> open_;
};

}  // namespace byteyard::emu::agon
