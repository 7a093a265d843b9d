#include "core/program/listing.h"

#include <fmt/format.h>

#include <algorithm>

namespace byteyard {
namespace {

constexpr std::uint32_t bytes_per_row = 8;

std::string hex_bytes(const emu::Image& image, emu::Address address, std::uint32_t count) {
  std::string text;
  for (const emu::Segment& segment : image.segments) {
    for (emu::Address at = address; at < address + count; ++at) {
      if (at - segment.address < segment.bytes.size()) {
        text += fmt::format("{:02X} ", segment.bytes[at - segment.address]);
      }
    }
  }
  return text;
}

std::size_t depth_of(const SourceSet& sources, ExpansionId id) {
  std::size_t depth = 0;
  for (; id != no_expansion; id = sources.expansion(id).from.expansion) {
    ++depth;
  }
  return depth;
}

}  // namespace

std::string write_listing(const Program& program, const SourceSet& sources,
                          const std::function<bool(std::size_t)>& is_listed) {
  std::string text;
  std::string path;
  const auto entries = program.source_map.entries();
  for (std::size_t index = 0; index < entries.size(); ++index) {
    if (!is_listed(index)) {
      continue;
    }
    const auto& [address, size, origin, run_address, content, processor] = entries[index];
    const Location location = sources.locate(origin.span);
    if (location.path != path) {
      path = location.path;
      text += fmt::format("; {}\n", path);
    }
    for (std::uint32_t offset = 0; offset < size; offset += bytes_per_row) {
      std::string row = fmt::format(
          "{:05X}  {}", address + offset,
          hex_bytes(program.image, address + offset, std::min(bytes_per_row, size - offset)));
      if (offset == 0) {
        row =
            fmt::format("{:<31}{:>5}{:<3}{}", row, location.line,
                        std::string(depth_of(sources, origin.expansion), '+'), location.line_text);
      }
      text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
    }
  }
  return text;
}

}  // namespace byteyard
