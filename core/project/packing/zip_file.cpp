#include "core/project/packing/zip_file.h"

#include <algorithm>

namespace byteyard::project {
namespace {

constexpr std::uint32_t zip64_mark = 0xFFFFFFFF;
constexpr std::uint16_t zip64_field = 1;

// An entry's record in the central directory.
namespace directory_record {
constexpr std::uint32_t signature = 0x02014B50;
constexpr int packed_size = 20;
constexpr int size = 24;
constexpr int name_length = 28;
constexpr int extras_length = 30;
constexpr int offset = 42;
constexpr int name = 46;
}  // namespace directory_record

}  // namespace

ZipFile::ZipFile(const std::string& path) : raw_(path, std::ios::binary) {
  fill_fopen64_filefunc(&plain_);
  zlib_filefunc64_def functions = plain_;
  functions.zread_file = read_mended;
  functions.opaque = this;
  handle_ = unzOpen2_64(path.c_str(), &functions);
}

uLong ZipFile::read_mended(voidpf self, voidpf stream, void* buffer, uLong size) {
  const ZipFile& zip = *static_cast<const ZipFile*>(self);
  const std::uint64_t start = zip.mended_.empty() ? 0 : zip.plain_.ztell64_file(nullptr, stream);
  const uLong count = zip.plain_.zread_file(nullptr, stream, buffer, size);
  for (const auto& [offset, byte] : zip.mended_) {
    if (offset - start < count) {
      static_cast<std::uint8_t*>(buffer)[offset - start] = byte;
    }
  }
  return count;
}

std::uint64_t ZipFile::number_at(std::uint64_t offset, int size) {
  raw_.seekg(static_cast<std::streamoff>(offset));
  std::uint64_t number = 0;
  for (int index = 0; index < size; ++index) {
    number |= std::uint64_t{static_cast<std::uint8_t>(raw_.get())} << (8 * index);
  }
  return number;
}

bool ZipFile::mend_current_entry() {
  namespace record = directory_record;
  mended_.clear();
  unz64_file_pos position{};
  unzGetFilePos64(handle_, &position);
  const std::uint64_t start = position.pos_in_zip_directory;
  // Where other data comes before the zip, the position does not count that.
  if (number_at(start, 4) != record::signature) {
    return true;
  }
  std::uint64_t field = start + record::name + number_at(start + record::name_length, 2);
  const std::uint64_t end = field + number_at(start + record::extras_length, 2);
  while (field < end && number_at(field, 2) != zip64_field) {
    field += 4 + number_at(field + 2, 2);
  }
  std::uint64_t next = field + 4;
  for (const int part : {record::size, record::packed_size, record::offset}) {
    if (next + 8 > end || number_at(start + part, 4) != zip64_mark) {
      continue;
    }
    // One that is really wide becomes the largest that is no mark, and is refused for its size.
    const std::uint64_t value = std::min<std::uint64_t>(number_at(next, 8), zip64_mark - 1);
    next += 8;
    for (int index = 0; index < 4; ++index) {
      mended_[start + part + index] = static_cast<std::uint8_t>(value >> (8 * index));
    }
  }
  return mended_.empty() || unzGoToFilePos64(handle_, &position) == UNZ_OK;
}

}  // namespace byteyard::project
