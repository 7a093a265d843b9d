#include "emu/agon/vdp/buffers.h"

namespace byteyard::emu::agon {

std::uint64_t Bitmap::size() const {
  const std::uint64_t rows = height;
  switch (format) {
    case Format::rgba8888: return rows * width * 4;
    case Format::rgba2222: return rows * width;
    default: return rows * ((width + 7) / 8);
  }
}

std::size_t Buffer::block_start(std::size_t block) const {
  if (block > block_ends->size()) {
    return bytes->size();
  }
  return block == 0 ? 0 : (*block_ends)[block - 1];
}

std::vector<Bytes> Buffer::blocks() const {
  std::vector<Bytes> result;
  std::uint32_t start = 0;
  for (const std::uint32_t end : *block_ends) {
    result.emplace_back(bytes->begin() + start, bytes->begin() + end);
    start = end;
  }
  return result;
}

const Buffer* Buffers::find(Word id) const {
  const auto found = buffers_.find(id);
  return found == buffers_.end() ? nullptr : &found->second;
}

Buffer* Buffers::find(Word id) {
  const auto found = buffers_.find(id);
  return found == buffers_.end() ? nullptr : &found->second;
}

const Buffer* Buffers::find_bitmap(Word id) const {
  const Buffer* buffer = find(id);
  return buffer != nullptr && buffer->bitmap ? buffer : nullptr;
}

std::vector<Word> Buffers::ids() const {
  std::vector<Word> all;
  all.reserve(buffers_.size());
  for (const auto& [id, buffer] : buffers_) {
    all.push_back(id);
  }
  return all;
}

void Buffers::append(Word id, ByteSpan block) {
  if (id == special) {
    return;
  }
  if (used_ + block.size() + block_overhead > capacity) {
    has_overflowed = true;
    return;
  }
  used_ += block.size() + block_overhead;
  Buffer& buffer = buffers_[id];
  Bytes& bytes = buffer.bytes.edit();
  bytes.insert(bytes.end(), block.begin(), block.end());
  buffer.block_ends.edit().push_back(bytes.size());
  buffer.bitmap.reset();
}

void Buffers::replace(Word id, ByteSpan block) {
  if (id != special) {
    clear(id);
    append(id, block);
  }
}

void Buffers::clear(Word id) {
  if (id == special) {
    buffers_.clear();
    used_ = 0;
  } else if (const Buffer* buffer = find(id)) {
    used_ -= buffer->bytes->size() + buffer->block_ends->size() * block_overhead;
    buffers_.erase(id);
  }
}

void Buffers::forget_bitmaps() {
  for (auto& [id, buffer] : buffers_) {
    buffer.bitmap.reset();
  }
}

}  // namespace byteyard::emu::agon
