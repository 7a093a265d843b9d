#include "emu/agon/vdp/buffer_layout.h"

#include "emu/agon/vdp/compression.h"

namespace byteyard::emu::agon {
namespace {

using Blocks = std::vector<Bytes>;

// More blocks than this would not fit anyway.
constexpr std::size_t most_blocks = Buffers::capacity / 32;

Bytes joined(const Blocks& blocks) {
  Bytes bytes;
  for (const Bytes& block : blocks) {
    bytes.insert(bytes.end(), block.begin(), block.end());
  }
  return bytes;
}

// Cuts pieces of `size`, and deals them out to `count` blocks, or to a block each.
Blocks split(ByteSpan bytes, std::size_t size, std::size_t count = most_blocks) {
  Blocks blocks;
  for (std::size_t piece = 0; size != 0 && count != 0 && piece * size < bytes.size(); ++piece) {
    const ByteSpan rest = bytes.subspan(piece * size);
    blocks.resize(std::min(piece + 1, count));
    Bytes& block = blocks[piece % count];
    block.insert(block.end(), rest.begin(), rest.begin() + std::min(size, rest.size()));
  }
  return blocks;
}

void reverse_values(std::span<Byte> bytes, std::size_t size) {
  std::reverse(bytes.begin(), bytes.end());
  for (std::size_t start = 0; start < bytes.size(); start += size) {
    std::reverse(bytes.begin() + start, bytes.begin() + start + size);
  }
}

class Layout {
 public:
  Layout(Buffers& buffers, Word id) : buffers_(buffers), id_(id) {}

  bool obey(Byte command, Reader& in) {
    switch (command) {
      case 13: spread(gather(in.list(), true), {id_}); break;
      case 25: spread(gather(in.list(), false), {id_}); break;
      case 26: overwrite(joined(gather(in.list(), false))); break;
      case 64: pack(in.word()); break;
      case 65: unpack(in.word()); break;
      case 72: expand(in); break;
      default:
        if (command < 14 || command > 24) {
          return false;
        }
        if (buffers_.find(id_) != nullptr) {
          reshape(command, in);
        }
        break;
    }
    return true;
  }

  std::size_t work() const { return work_; }

 private:
  Bytes bytes_of(Word id) {
    const Buffer* buffer = buffers_.find(id);
    work_ += buffer != nullptr ? buffer->bytes->size() : 0;
    return buffer != nullptr ? *buffer->bytes : Bytes();
  }

  Blocks gather(const std::vector<Word>& sources, bool may_include_target) {
    Blocks blocks;
    std::size_t size = 0;
    for (const Word source : sources) {
      const Buffer* buffer = buffers_.find(source);
      if (buffer == nullptr || (source == id_ && !may_include_target)) {
        continue;
      }
      if (size > Buffers::capacity || blocks.size() > most_blocks) {
        break;
      }
      for (Bytes& block : buffer->blocks()) {
        size += block.size();
        blocks.push_back(std::move(block));
      }
    }
    work_ += size + blocks.size() * 64;
    return blocks;
  }

  void spread(const Blocks& blocks, const std::vector<Word>& targets) {
    for (const Word target : targets) {
      if (target != Buffers::special) {
        buffers_.clear(target);
      }
    }
    for (std::size_t index = 0; index < blocks.size() && !targets.empty(); ++index) {
      buffers_.append(targets[index % targets.size()], blocks[index]);
    }
    work_ += blocks.size() * 64;
  }

  void spread_from(const Blocks& blocks, Word first) {
    std::vector<Word> targets;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
      targets.push_back(std::min<std::size_t>(first + index, Buffers::special - 1));
    }
    spread(blocks, targets);
  }

  // A single block of the same size is reused, so a bitmap made of it stays one.
  void overwrite(const Bytes& bytes) {
    Buffer* buffer = buffers_.find(id_);
    if (buffer != nullptr && buffer->block_ends->size() == 1 &&
        buffer->bytes->size() == bytes.size()) {
      buffer->bytes = Shared(bytes);
    } else {
      buffers_.replace(id_, bytes);
    }
    work_ += bytes.size();
  }

  void reshape(Byte command, Reader& in) {
    const Word size = command >= 15 && command <= 20 ? in.word() : 1;
    if (size == 0) {
      return;
    }
    switch (command) {
      case 14: overwrite(bytes_of(id_)); break;
      case 15: spread(split(bytes_of(id_), size), {id_}); break;
      case 16: spread(split(bytes_of(id_), size), in.list()); break;
      case 17: spread_from(split(bytes_of(id_), size), in.word()); break;
      case 18: spread(split(bytes_of(id_), size, in.word()), {id_}); break;
      case 19: {
        const std::vector<Word> targets = in.list();
        spread(split(bytes_of(id_), size, targets.size()), targets);
        break;
      }
      case 20: {
        const Word count = in.word();
        spread_from(split(bytes_of(id_), size, count), in.word());
        break;
      }
      case 21: spread(gather({id_}, true), in.list()); break;
      case 22: spread_from(gather({id_}, true), in.word()); break;
      case 23: reverse(gather({id_}, true), true); break;
      default: reverse_data(in); break;
    }
  }

  // The buffer keeps its size, and stays what it was declared to be.
  void reverse(Blocks blocks, bool changes_order) {
    if (changes_order) {
      std::reverse(blocks.begin(), blocks.end());
    }
    Buffer& buffer = *buffers_.find(id_);
    buffer.bytes = Shared(joined(blocks));
    std::uint32_t end = 0;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
      end += blocks[index].size();
      buffer.block_ends.edit()[index] = end;
    }
  }

  void reverse_data(Reader& in) {
    constexpr Byte has_chunks = 0x04;
    constexpr Byte reverses_blocks = 0x08;
    const Byte options = in.byte();
    const std::size_t size = (options & 3) == 3 ? in.word() : 1 << (options & 3);
    const std::size_t given_chunk = (options & has_chunks) != 0 ? in.word() : 0;
    Blocks blocks = gather({id_}, true);
    for (Bytes& block : blocks) {
      const std::size_t chunk = given_chunk != 0 ? given_chunk : block.size();
      if (size == 0 || chunk % size != 0 || (chunk != 0 && block.size() % chunk != 0)) {
        return;
      }
      for (std::size_t start = 0; start < block.size(); start += chunk) {
        reverse_values(std::span(block).subspan(start, chunk), size);
      }
    }
    reverse(std::move(blocks), (options & reverses_blocks) != 0);
  }

  void pack(Word source) {
    if (buffers_.find(source) != nullptr) {
      buffers_.replace(id_, compress(bytes_of(source)));
      work_ *= 64;
    }
  }

  void unpack(Word source) {
    if (const auto bytes = decompress(bytes_of(source), Buffers::capacity)) {
      buffers_.replace(id_, *bytes);
      work_ += bytes->size();
    }
  }

  void expand(Reader& in) {
    constexpr Byte has_width = 0x08;
    constexpr Byte map_in_buffer = 0x10;
    const Byte options = in.byte();
    const std::size_t bits = (options & 7) == 0 ? 8 : options & 7;
    Bytes source = bytes_of(in.word());
    const Word width = (options & has_width) != 0 ? in.word() : 0;
    const ByteSpan rest = in.rest();
    const Bytes map =
        (options & map_in_buffer) != 0 ? bytes_of(in.word()) : Bytes(rest.begin(), rest.end());
    if (source.empty() || map.size() < std::size_t{1} << bits) {
      return;
    }
    const std::size_t all_bits = source.size() * 8;
    source.push_back(0);
    Bytes dots;
    for (std::size_t bit = 0; bit + bits <= all_bits && dots.size() < Buffers::capacity;) {
      const unsigned pair = join(source[bit / 8], source[bit / 8 + 1]);
      dots.push_back(map[pair >> (16 - bits - bit % 8) & ((1U << bits) - 1)]);
      bit += bits;
      if (width != 0 && dots.size() % width == 0) {
        bit = (bit + 7) / 8 * 8;
      }
    }
    buffers_.replace(id_, dots);
    work_ += dots.size();
  }

  Buffers& buffers_;
  Word id_;
  std::size_t work_ = 0;
};

}  // namespace

std::optional<std::size_t> rearrange_buffer(Buffers& buffers, Word id, Byte command, Reader& in) {
  Layout layout(buffers, id);
  return layout.obey(command, in) ? std::optional(layout.work()) : std::nullopt;
}

}  // namespace byteyard::emu::agon
