#include "core/formats/cpc/snapshot_file.h"

#include <algorithm>
#include <string_view>

#include "emu/machine.h"

namespace byteyard::cpc {
namespace {

namespace sna = emu::cpc::sna;

using emu::cpc::SnapshotFile;
using FilePart = std::span<const std::uint8_t>;

constexpr std::string_view signature = "MV - SNA";
constexpr std::size_t most_pages = 9;
constexpr std::size_t chunk_header_size = 8;
constexpr std::uint8_t run_marker = 0xE5;

bool starts_with(FilePart bytes, std::string_view text) {
  return bytes.size() >= text.size() && std::equal(text.begin(), text.end(), bytes.begin());
}

// `E5 count byte` is a run, and `E5 00` is the byte E5. A chunk of a page's full size is not
// packed.
bool unpack_page(FilePart packed, std::span<std::uint8_t> page) {
  std::size_t filled = 0;
  for (std::size_t index = 0; index < packed.size(); ++index) {
    std::size_t count = 1;
    std::uint8_t byte = packed[index];
    if (byte == run_marker && packed.size() != sna::page_size) {
      if (++index == packed.size() || (packed[index] != 0 && index + 1 == packed.size())) {
        return false;
      }
      if (packed[index] != 0) {
        count = packed[index];
        byte = packed[++index];
      }
    }
    if (count > page.size() - filled) {
      return false;
    }
    std::fill_n(page.subspan(filled).begin(), count, byte);
    filled += count;
  }
  return true;
}

bool read_chunks(FilePart rest, std::vector<std::uint8_t>& ram) {
  while (rest.size() >= chunk_header_size) {
    const std::uint32_t size = rest[4] | rest[5] << 8 | rest[6] << 16 | rest[7] << 24;
    if (size > rest.size() - chunk_header_size) {
      return false;
    }
    const auto page = static_cast<std::size_t>(rest[3] - '0');
    if (starts_with(rest, "MEM") && page < most_pages) {
      ram.resize(std::max(ram.size(), (page + 1) * sna::page_size));
      if (!unpack_page(rest.subspan(chunk_header_size, size),
                       std::span(ram).subspan(page * sna::page_size, sna::page_size))) {
        return false;
      }
    }
    rest = rest.subspan(chunk_header_size + size);
  }
  return true;
}

}  // namespace

std::variant<SnapshotFile, std::string> read_snapshot_file(FilePart bytes) {
  SnapshotFile snapshot;
  if (!starts_with(bytes, signature) || bytes.size() < snapshot.header.size()) {
    return "it is no CPC snapshot";
  }
  std::copy_n(bytes.begin(), snapshot.header.size(), snapshot.header.begin());
  bytes = bytes.subspan(snapshot.header.size());
  const int version = snapshot.header[sna::version];
  if (version < 1 || version > 3) {
    return "it is of version " + std::to_string(version) + ", and only 1 to 3 are known";
  }
  const std::size_t size = snapshot.word(sna::ram_kilobytes) * std::size_t{1024};
  if (size > bytes.size() || size > most_pages * sna::page_size) {
    return "its memory is cut short, or larger than a CPC's";
  }
  const FilePart dump = bytes.first(size);
  snapshot.ram.assign(dump.begin(), dump.end());
  if (version == 3 && !read_chunks(bytes.subspan(size), snapshot.ram)) {
    return "one of its chunks is damaged";
  }
  if (snapshot.ram.empty()) {
    return "it holds no memory";
  }
  snapshot.ram.resize((snapshot.ram.size() + sna::page_size - 1) / sna::page_size * sna::page_size);
  return snapshot;
}

std::vector<std::uint8_t> write_snapshot_file(SnapshotFile snapshot) {
  std::copy(signature.begin(), signature.end(), snapshot.header.begin());
  snapshot.set_word(sna::ram_kilobytes, static_cast<int>(snapshot.ram.size() / 1024));
  snapshot.ram.insert(snapshot.ram.begin(), snapshot.header.begin(), snapshot.header.end());
  return std::move(snapshot.ram);
}

emu::Image image_of_snapshot(FilePart bytes) {
  auto result = read_snapshot_file(bytes);
  if (const auto* problem = std::get_if<std::string>(&result)) {
    return {.bytecode = emu::Fault{*problem}};
  }
  return {.bytecode = std::move(std::get<SnapshotFile>(result))};
}

}  // namespace byteyard::cpc
