#pragma once

#include <functional>
#include <utility>

#include "core/source/files.h"

namespace byteyard {

// Tells of each path just before it is looked for, whether or not a file is then found.
class NotingFiles final : public Files {
 public:
  using Note = std::function<void(const std::string& path)>;

  NotingFiles(const Files& files, Note note) : files_(files), note_(std::move(note)) {}

  std::optional<Bytes> read(const std::string& path) const override {
    note_(path);
    return files_.read(path);
  }
  std::string real_path(const std::string& path) const override { return files_.real_path(path); }
  bool exists(const std::string& path) const override {
    note_(path);
    return files_.exists(path);
  }

 private:
  const Files& files_;
  Note note_;
};

}  // namespace byteyard
