#pragma once

#include <unzip.h>

#include <cstdint>
#include <fstream>
#include <map>
#include <string>

namespace byteyard::project {

// An open zip. Before 1.2, minizip on a 64-bit host misses the mark that sends it to an entry's
// zip64 fields. So it reads through this, which shows it each such value in the place of the mark.
class ZipFile {
 public:
  explicit ZipFile(const std::string& path);
  ~ZipFile() { unzClose(handle_); }
  ZipFile(const ZipFile&) = delete;
  ZipFile& operator=(const ZipFile&) = delete;

  // Null if the file is no zip.
  unzFile handle() const { return handle_; }
  // To be called on arriving at an entry. False if that is damaged.
  bool mend_current_entry();

 private:
  static uLong read_mended(voidpf self, voidpf stream, void* buffer, uLong size);
  std::uint64_t number_at(std::uint64_t offset, int size);

  std::ifstream raw_;
  zlib_filefunc64_def plain_{};
  std::map<std::uint64_t, std::uint8_t> mended_;  // Bytes of the current entry's record.
  unzFile handle_ = nullptr;
};

}  // namespace byteyard::project
