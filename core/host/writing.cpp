#include "core/host/writing.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>

namespace byteyard::host {
namespace {

namespace fs = std::filesystem;

std::error_code write_in_place(const fs::path& path, std::span<const std::uint8_t> bytes) {
  std::ofstream stream(path, std::ios::binary);
  stream.write(reinterpret_cast<const char*>(bytes.data()),
               static_cast<std::streamsize>(bytes.size()));
  stream.close();
  return stream ? std::error_code() : std::error_code(errno, std::generic_category());
}

std::error_code write_by_renaming(const fs::path& path, std::span<const std::uint8_t> bytes) {
  const fs::path partial = fmt::format("{}.{}.partial", path.string(), getpid());
  std::error_code error = write_in_place(partial, bytes);
  std::error_code ignored;
  if (const fs::file_status old = fs::status(path, ignored); fs::exists(old)) {
    fs::permissions(partial, old.permissions(), ignored);
  }
  if (!error) {
    fs::rename(partial, path, error);
  }
  fs::remove(partial, ignored);
  return error;
}

}  // namespace

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  // Renaming would replace a link, a pipe or a device such as /dev/stdout with a plain file.
  const bool is_special = fs::exists(status) && !fs::is_regular_file(status);
  const std::error_code error =
      is_special ? write_in_place(path, bytes) : write_by_renaming(path, bytes);
  if (error) {
    throw WriteError(fmt::format("cannot write '{}': {}", path, error.message()));
  }
}

void write_file(const std::string& path, std::string_view text) {
  write_file(path, std::span(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()));
}

}  // namespace byteyard::host
