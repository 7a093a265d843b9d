#include "core/server/secret.h"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <random>

namespace byteyard::server {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t secret_digits = 32;

std::string new_secret() {
  std::random_device source("/dev/urandom");
  std::string secret;
  while (secret.size() < secret_digits) {
    secret += fmt::format("{:08x}", source());
  }
  return secret;
}

// Empty if there is none that others are kept out of.
fs::path folder_of_secrets() {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  fs::path folder = state != nullptr ? state : "";
  if (!folder.is_absolute() && home != nullptr) {
    folder = fs::path(home) / ".local/state";
  }
  if (!folder.is_absolute()) {
    return {};
  }
  folder /= "byteyard/secrets";
  std::error_code error;
  fs::create_directories(folder, error);
  fs::permissions(folder, fs::perms::owner_all, error);
  return error ? fs::path() : folder;
}

}  // namespace

std::string secret_of(std::string_view project) {
  const fs::path folder = folder_of_secrets();
  if (folder.empty()) {
    return new_secret();
  }
  const fs::path file = folder / fmt::format("{:016x}", std::hash<std::string_view>()(project));
  std::string secret;
  std::ifstream(file) >> secret;
  if (secret.size() != secret_digits ||
      secret.find_first_not_of("0123456789abcdef") != std::string::npos) {
    secret = new_secret();
    std::ofstream(file) << secret << '\n';
  }
  return secret;
}

bool is_same_secret(std::string_view given, std::string_view secret) {
  if (given.size() != secret.size()) {
    return false;
  }
  int difference = 0;
  for (std::size_t index = 0; index < secret.size(); ++index) {
    difference |= given[index] ^ secret[index];
  }
  return difference == 0;
}

}  // namespace byteyard::server
