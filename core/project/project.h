#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/debug/recording.h"
#include "core/source/files.h"

// A project as links and zips hold it. docs/links.md defines the formats and the limits.
namespace byteyard::project {

inline constexpr std::size_t most_files = 5000;
inline constexpr std::size_t most_bytes = std::size_t{128} << 20;
inline constexpr std::size_t most_link_bytes = std::size_t{16} << 20;
inline constexpr std::string_view manifest_path = "byteyard.json";

// Says why a project cannot be read or made, for the user.
class ProjectError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Project {
  std::string language;
  std::string main;
  std::string dialect;
  std::string machine;  // Empty leaves it to the source.
  std::string arguments;
  std::vector<std::string> include_folders;
  std::vector<std::string> definitions;  // Each as for -D.
  bool strict = false;
  MemoryFiles files;
  std::optional<Recording> recording;
};

// Each of these throws a ProjectError.

// A path's one spelling inside a project.
std::string checked_path(std::string_view path);
void check_size(std::size_t file_count, std::size_t byte_count);
void add_file(MemoryFiles& files, std::string_view path, std::string_view content);
void require_main(const Project& project);

inline std::string_view as_text(const Bytes& bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

bool is_utf8(std::string_view text);

}  // namespace byteyard::project
