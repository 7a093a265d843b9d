#pragma once

#include <filesystem>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/host/watching.h"
#include "core/source/files.h"

namespace byteyard::server {

// Says why a file cannot be read or changed, for the user.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The user's files, as a page may see and change them. Whatever the path, and wherever a link
// leads, nothing outside the folder and nothing hidden can be reached.
class ServedFolder {
 public:
  static constexpr std::size_t most_listed = 5000;

  struct Listing {
    std::map<std::string, host::FileState> files;
    bool is_cut = false;
  };
  struct Version {
    Bytes bytes;
    std::string stamp;
  };

  // Each of `included` appears as a folder of that name in the root, and can only be read.
  ServedFolder(const std::filesystem::path& root,
               const std::map<std::string, std::filesystem::path>& included);

  std::string name() const { return root_.filename().string(); }

  // The least nested files, and whichever of `sought` exist, in any letter case.
  Listing list(std::span<const std::string> sought) const;
  // Brings only the sought files of a listing up to date.
  void refresh(std::span<const std::string> sought, Listing& listing) const;
  host::FileState state_of(const std::string& path) const;
  // Nothing if there is no such file. Throws a Refusal.
  std::optional<Version> read(const std::string& path) const;

  // Replaces the file whole, or with no content deletes it. Gives the new stamp, or nothing if the
  // file no longer has the `expected` one, and is left alone. Throws a Refusal.
  std::optional<std::string> change(const std::string& path,
                                    std::optional<std::string_view> content,
                                    const std::string& expected);
  // Waits for a change that is under way, and lets no other begin.
  void close() { changing_.lock(); }

 private:
  struct Place {
    std::filesystem::path folder;  // The root, or an included one.
    std::string rest;
  };

  Place split(const std::string& path) const;
  // The real place, with every link followed. Nothing if that is outside or hidden.
  std::optional<std::filesystem::path> resolve(const std::string& path) const;
  void add_sought(std::span<const std::string> sought, Listing& listing) const;

  std::filesystem::path root_;
  std::map<std::string, std::filesystem::path> included_;
  std::mutex changing_;
};

}  // namespace byteyard::server
