#include "emu/agon/vdp/compression.h"

#include <algorithm>
#include <array>

namespace byteyard::emu::agon {
namespace {

constexpr std::array<Byte, 4> magic{'C', 'm', 'p', 'T'};
constexpr std::size_t header_size = 8;
constexpr int code_bits = 10;

constexpr std::size_t run_length(unsigned kind) {
  return std::size_t{2} << kind;
}

struct Ring {
  std::array<Byte, 256> bytes{};
  std::size_t added = 0;

  void add(Byte byte) { bytes[added++ % bytes.size()] = byte; }

  // The code for the longest run that `text` begins with, or for its first byte.
  unsigned encode(ByteSpan text) const {
    const auto end = bytes.begin() + std::min(added, bytes.size());
    for (unsigned kind = 3; kind > 0; --kind) {
      if (text.size() >= run_length(kind)) {
        const auto run = text.first(run_length(kind));
        const auto found = std::search(bytes.begin(), end, run.begin(), run.end());
        if (found != end) {
          return kind << 8 | (found - bytes.begin());
        }
      }
    }
    return text[0];
  }
};

}  // namespace

Bytes compress(ByteSpan bytes) {
  Bytes packed(magic.begin(), magic.end());
  for (int shift = 0; shift < 32; shift += 8) {
    packed.push_back(low(bytes.size() >> shift));
  }
  Ring ring;
  for (std::size_t bits = 0; !bytes.empty(); bits += code_bits) {
    const unsigned code = ring.encode(bytes);
    const unsigned placed = code << (16 - code_bits - bits % 8);
    packed.resize(header_size + bits / 8 + 2);
    packed[packed.size() - 2] |= high(placed);
    packed.back() = low(placed);
    if (high(code) == 0) {
      ring.add(low(code));
    }
    bytes = bytes.subspan(high(code) == 0 ? 1 : run_length(high(code)));
  }
  return packed;
}

std::optional<Bytes> decompress(ByteSpan packed, std::size_t limit) {
  if (packed.size() < header_size || !std::equal(magic.begin(), magic.end(), packed.begin())) {
    return std::nullopt;
  }
  const std::uint32_t size = join(packed[5], packed[4]) | std::uint32_t{join(packed[7], packed[6])}
                                                              << 16;
  if (size > limit) {
    return std::nullopt;
  }
  const ByteSpan codes = packed.subspan(header_size);
  Bytes bytes;
  Ring ring;
  for (std::size_t bits = 0; bits + code_bits <= codes.size() * 8 && bytes.size() < size;
       bits += code_bits) {
    const unsigned pair = join(codes[bits / 8], codes[bits / 8 + 1]);
    const unsigned code = pair >> (16 - code_bits - bits % 8) & 0x3FF;
    if (high(code) == 0) {
      ring.add(low(code));
      bytes.push_back(low(code));
      continue;
    }
    for (std::size_t index = 0; index < run_length(high(code)); ++index) {
      bytes.push_back(ring.bytes[low(code + index)]);
    }
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace byteyard::emu::agon
