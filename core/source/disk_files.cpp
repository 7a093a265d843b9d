#include <filesystem>
#include <fstream>

#include "core/source/files.h"

namespace byteyard {

std::optional<Bytes> DiskFiles::read(const std::string& path) const {
  // Only a regular file has a size, so this also turns away folders and endless devices.
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (error || size > largest_file) {
    return std::nullopt;
  }
  Bytes bytes(size);
  std::ifstream stream(path, std::ios::binary);
  if (!stream.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(size))) {
    return std::nullopt;
  }
  return bytes;
}

}  // namespace byteyard
