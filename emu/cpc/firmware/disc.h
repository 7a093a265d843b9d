#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "emu/cpc/types.h"
#include "emu/storage.h"

namespace byteyard::emu::cpc::firmware {

// The files in the root of the host's storage, as the disc system would show them. Names are in
// capitals here, and match the host's in any case.
class Disc {
 public:
  using Bytes = std::vector<Byte>;

  static constexpr std::size_t capacity = std::size_t{178} * 1024;
  static constexpr std::size_t most_files = 64;

  struct OpenFile {
    std::string name;
    Bytes bytes;
    std::size_t position = 0;
  };

  Disc() = default;
  explicit Disc(std::shared_ptr<const Storage> storage) : storage_(std::move(storage)) {}

  void lend(std::shared_ptr<const Storage> storage) { storage_ = std::move(storage); }

  std::optional<Bytes> read(const std::string& name) const;
  // A file that is replaced is kept as NAME.BAK. Fails when the program has filled the disc.
  bool write(const std::string& name, Bytes bytes);

  std::vector<StorageChange> take_changes() { return std::exchange(changes_, {}); }

  std::optional<OpenFile> input;
  std::optional<OpenFile> output;

 private:
  std::optional<std::string> host_name(const std::string& name) const;
  void store(const std::string& name, Bytes bytes);

  std::shared_ptr<const Storage> storage_;
  std::map<std::string, Bytes> written_;
  std::vector<StorageChange> changes_;
};

std::string in_capitals(std::string text);

}  // namespace byteyard::emu::cpc::firmware
