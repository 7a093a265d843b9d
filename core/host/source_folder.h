#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "core/source/files.h"

namespace byteyard::host {

// Whether a path, which need not exist, ends up in a folder once every link is followed.
bool leads_into(const std::filesystem::path& path, const std::filesystem::path& folder);

std::filesystem::path folder_of_source(const std::string& main);

// The disk, as the build of one source reads it. It notes which files lie outside that one's
// folder.
class SourceFolder final : public Files {
 public:
  // If it is confined, the files outside seem not to exist, but for those in or at `allowed`.
  SourceFolder(const std::string& main, bool is_confined, std::vector<std::string> allowed);

  std::optional<Bytes> read(const std::string& path) const override;
  std::string real_path(const std::string& path) const override { return disk_.real_path(path); }
  bool exists(const std::string& path) const override;

  // Their paths from the current folder.
  const std::set<std::string>& read_outside() const { return read_outside_; }
  const std::set<std::string>& refused() const { return refused_; }

 private:
  bool is_outside(const std::string& path) const;
  bool refuses(const std::string& path) const;

  DiskFiles disk_;
  std::string main_;
  bool is_confined_;
  std::vector<std::string> allowed_;
  mutable std::set<std::string> read_outside_;
  mutable std::set<std::string> refused_;
};

}  // namespace byteyard::host
