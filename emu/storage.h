#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// A machine's card or disc. It reads what the host lends it, keeps its own changes on top as part
// of its state, and reports them, so that it never writes to the host itself. A path is relative to
// the root, with `/` between names and no `.` or `..`. The root is empty.
namespace byteyard::emu {

class Storage {
 public:
  struct Entry {
    std::string name;
    bool is_folder = false;
    std::uint32_t size = 0;
  };

  virtual ~Storage() = default;

  // Both give nothing if there is no such thing. Letter case matters. A list is in order of name.
  virtual std::optional<std::vector<Entry>> list(const std::string& folder) const = 0;
  virtual std::optional<std::vector<std::uint8_t>> read(const std::string& path) const = 0;
  // A machine calls this where a size from a list makes a difference to it.
  virtual void note_size_used(const std::string& /*path*/) const {}
};

struct StorageChange {
  enum class Kind { write, make_folder, remove };

  Kind kind = Kind::write;
  std::string path;
  std::vector<std::uint8_t> bytes;  // The whole file.
};

}  // namespace byteyard::emu
