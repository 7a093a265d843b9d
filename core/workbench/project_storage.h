#pragma once

#include "core/source/files.h"
#include "emu/storage.h"

namespace byteyard {

// A project's files, as they were when it was built, as a machine's card.
class ProjectStorage final : public emu::Storage {
 public:
  explicit ProjectStorage(MemoryFiles files) : files_(std::move(files)) {}

  std::optional<std::vector<Entry>> list(const std::string& folder) const override;
  std::optional<Bytes> read(const std::string& path) const override { return files_.read(path); }

 private:
  MemoryFiles files_;
};

}  // namespace byteyard
