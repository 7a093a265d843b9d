#include "core/project/project.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::project {
namespace {

constexpr std::size_t longest_path = 255;

bool has_control_character(std::string_view text) {
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
      return true;
    }
    text.remove_prefix(length);
  }
  return false;
}

bool is_file_and_folder(const MemoryFiles::Contents& files, const std::string& path) {
  for (std::size_t end = path.find('/'); end != std::string::npos; end = path.find('/', end + 1)) {
    if (files.contains(path.substr(0, end))) {
      return true;
    }
  }
  const auto next = files.lower_bound(path + "/");
  return next != files.end() && next->first.starts_with(path + "/");
}

}  // namespace

std::string checked_path(std::string_view path) {
  if (has_control_character(path)) {
    throw ProjectError("a file name cannot hold a control character");
  }
  std::string enclosed = fmt::format("/{}/", path);
  std::replace(enclosed.begin(), enclosed.end(), '\\', '/');
  std::string normal = normal_path(enclosed).substr(1);
  if (count_characters(normal) > longest_path) {
    throw ProjectError(fmt::format("a file name can have at most {} characters", longest_path));
  }
  const std::string first = normal.substr(0, normal.find('/'));
  const bool has_drive = first.size() == 2 && is_letter(first[0]) && first[1] == ':';
  if (has_drive || enclosed.find("/../") != std::string::npos) {
    throw ProjectError(fmt::format("the file name '{}' leads outside the project", path));
  }
  if (normal.empty()) {
    throw ProjectError("a file needs a name");
  }
  if (normal == "__proto__") {
    throw ProjectError("the name '__proto__' is reserved");
  }
  return normal;
}

void check_size(std::size_t file_count, std::size_t byte_count) {
  if (file_count > most_files) {
    throw ProjectError(fmt::format("a project can hold at most {} files", most_files));
  }
  if (byte_count > most_bytes) {
    throw ProjectError(fmt::format("a project can hold at most {} MiB", most_bytes >> 20));
  }
}

void add_file(MemoryFiles& files, std::string_view path, std::string_view content) {
  const std::string normal = checked_path(path);
  check_size(files.all().size() + 1, content.size());
  if (normal == manifest_path) {
    throw ProjectError(fmt::format("the name '{}' is reserved for the project's settings", normal));
  }
  if (files.all().contains(normal)) {
    throw ProjectError(fmt::format("two files are called '{}'", normal));
  }
  if (is_file_and_folder(files.all(), normal)) {
    throw ProjectError(fmt::format("'{}' would make one name both a file and a folder", normal));
  }
  files.write(normal, content);
}

void require_main(const Project& project) {
  if (!project.files.all().contains(project.main)) {
    throw ProjectError(fmt::format("its main file, '{}', is not among its files", project.main));
  }
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (code > 0x7F && length == 1) {
      return false;
    }
    text.remove_prefix(length);
  }
  return true;
}

}  // namespace byteyard::project
