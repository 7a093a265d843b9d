#include "core/host/writing.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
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

// While one lasts, a signal that would end the process waits.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ}) {
      sigaddset(&held, number);
    }
    sigprocmask(SIG_BLOCK, &held, &before_);
  }
  ~HeldSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;

 private:
  sigset_t before_{};
};

std::error_code write_by_renaming(const fs::path& path, std::span<const std::uint8_t> bytes) {
  const HeldSignals until_the_partial_file_is_gone;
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

bool is_read_only(const std::string& path) {
  constexpr fs::perms any_write =
      fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  // The system lets its administrator write anything, so the file's own mode counts too.
  return fs::is_regular_file(status) &&
         ((status.permissions() & any_write) == fs::perms::none || access(path.c_str(), W_OK) != 0);
}

void require_writable(const std::string& path) {
  if (is_read_only(path)) {
    throw WriteError(fmt::format("cannot write '{}': it is read-only", path));
  }
}

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  require_writable(path);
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
