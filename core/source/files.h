#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace byteyard {

using Bytes = std::vector<std::uint8_t>;

inline constexpr std::size_t largest_file = std::size_t{128} << 20;

// A file that is built into the executable. Its path starts with "<library>/", as no real one does.
struct BundledFile {
  std::string_view path;
  std::string_view content;
};

inline bool is_in_library(std::string_view path) {
  return path.starts_with("<library>/");
}

// Everything that a build reads comes through here.
class Files {
 public:
  virtual ~Files() = default;

  // Nothing if `path` names no readable file, or one past `largest_file`.
  virtual std::optional<Bytes> read(const std::string& path) const = 0;
  // Sources come from systems that ignore letter case, so a path that names no file exactly stands
  // for one that differs only so.
  virtual std::string real_path(const std::string& path) const { return path; }
  // Also a file that cannot be read, which must not be taken for one that is yet to be made.
  virtual bool exists(const std::string& path) const { return read(path).has_value(); }
};

// The message for a file that exists, and that `read` does not give.
std::string describe_unreadable(const std::string& path);

// A project in the page, or in a test. A copy shares the files' bytes.
class MemoryFiles final : public Files {
 public:
  using Contents = std::map<std::string, std::shared_ptr<const Bytes>>;

  const Contents& all() const { return files_; }
  void write(std::string_view path, std::string_view content);
  void clear();
  std::optional<Bytes> read(const std::string& path) const override;
  std::string real_path(const std::string& path) const override;
  bool exists(const std::string& path) const override;

 private:
  Contents files_;
  std::map<std::string, std::string> by_folded_path_;
};

class DiskFiles final : public Files {
 public:
  std::optional<Bytes> read(const std::string& path) const override;
  std::string real_path(const std::string& path) const override;
  bool exists(const std::string& path) const override;
};

}  // namespace byteyard
