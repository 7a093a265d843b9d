#include "core/project/packing/zip.h"

#include <fmt/format.h>
#include <unzip.h>

#include <algorithm>
#include <array>
#include <memory>

#include "core/source/text.h"

namespace byteyard::project {
namespace {

constexpr unsigned encrypted_flag = 1;

void require(bool is_sound) {
  if (!is_sound) {
    throw ProjectError("it is damaged, or packed in an unusual way");
  }
}

bool is_folder_or_litter(std::string name) {
  constexpr std::array litter = {"/__MACOSX/",  "/.git/",        "/.DS_Store/",
                                 "/Thumbs.db/", "/desktop.ini/", "/._"};
  std::replace(name.begin(), name.end(), '\\', '/');
  const std::string enclosed = fmt::format("/{}/", name);
  return name.ends_with('/') || std::any_of(litter.begin(), litter.end(), [&](const char* part) {
           return enclosed.find(part) != std::string::npos;
         });
}

// A name that is not UTF-8 is taken as Latin-1, as the page takes it.
std::string as_utf8(std::string_view name) {
  std::string text;
  while (!name.empty()) {
    const auto [code, length] = first_character(name);
    append_utf8(text, code);
    name.remove_prefix(length);
  }
  return text;
}

std::string current_name(unzFile zip, std::size_t length) {
  std::string name(length, '\0');
  require(unzGetCurrentFileInfo64(zip, nullptr, name.data(), length, nullptr, 0, nullptr, 0) ==
          UNZ_OK);
  return as_utf8(name);
}

// An entry gets no more room than it declares. Closing it checks its checksum.
std::string current_content(unzFile zip, std::size_t size) {
  std::string content(size, '\0');
  require(unzOpenCurrentFile(zip) == UNZ_OK);
  const int count = unzReadCurrentFile(zip, content.data(), static_cast<unsigned>(size));
  require(unzCloseCurrentFile(zip) == UNZ_OK && count == static_cast<int>(size));
  return content;
}

}  // namespace

MemoryFiles read_zip(const std::string& path) {
  const std::unique_ptr<void, decltype(&unzClose)> zip(unzOpen64(path.c_str()), unzClose);
  require(zip != nullptr);
  MemoryFiles files;
  std::size_t count = 0;
  std::size_t total_size = 0;
  for (int status = unzGoToFirstFile(zip.get()); status != UNZ_END_OF_LIST_OF_FILE;
       status = unzGoToNextFile(zip.get())) {
    unz_file_info64 entry{};
    require(status == UNZ_OK && unzGetCurrentFileInfo64(zip.get(), &entry, nullptr, 0, nullptr, 0,
                                                        nullptr, 0) == UNZ_OK);
    const std::string name = current_name(zip.get(), entry.size_filename);
    if (is_folder_or_litter(name)) {
      continue;
    }
    if ((entry.flag & encrypted_flag) != 0) {
      throw ProjectError("zips with a password are not supported");
    }
    // A project that is at the limits must still open with its manifest.
    constexpr std::size_t longest_manifest = 1 << 20;
    if (name != manifest_path || entry.uncompressed_size > longest_manifest || files.exists(name)) {
      total_size += std::min<ZPOS64_T>(entry.uncompressed_size, most_bytes + 1);
      check_size(++count, total_size);
    }
    files.write(checked_path(name), current_content(zip.get(), entry.uncompressed_size));
  }
  return files;
}

}  // namespace byteyard::project
