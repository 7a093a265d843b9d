#include "emu/asb/memory.h"

#include <bit>

#include "emu/asb/run_error.h"

namespace byteyard::emu::asb {
namespace {

// Pages of about 256 bytes keep scattered writes cheap.
int page_bits_for(std::size_t stride) {
  return std::max(1, 9 - static_cast<int>(std::bit_width(stride)));
}

}  // namespace

bool Memory::PageKey::operator<(const PageKey& other) const {
  if (high.size() != other.high.size()) {
    return high.size() < other.high.size();
  }
  return high == other.high ? number < other.number : high < other.high;
}

Memory::Memory(MemoryShape shape)
    : shape_(shape),
      stride_((shape.word_length + 7) / 8),
      page_bits_(page_bits_for(stride_)),
      mask_(mask_of(std::clamp(shape.word_length, 1, word_bits))),
      bytes_((stride_ << page_bits_) + sizeof(Word)) {}

void Memory::load(const Value& address, Value& value) const {
  copy_out(find_page(key_of(address)) + place_in_page(address.words[0]), value);
}

void Memory::store(const Value& address, const Value& value) {
  const PageKey key = key_of(address);
  std::size_t page = find_page(key);
  if (page == blank_page) {
    page = add_page(key);
  }
  std::memcpy(&bytes_[page + place_in_page(address.words[0])], value.words.data(), stride_);
}

void Memory::visit(const std::function<bool(const Value&, const Value&)>& visitor) const {
  Value address;
  Value value;
  for (const auto& [key, page] : pages_) {
    address.assign(0, shape_.address_length);
    std::copy(key.high.rbegin(), key.high.rend(), address.words.begin() + 1);
    for (Word index = 0; index <= mask_of(page_bits_); ++index) {
      address.words[0] = key.number << page_bits_ | index;
      copy_out(page + place_in_page(index), value);
      if (!value.is_zero() && !visitor(address, value)) {
        return;
      }
    }
  }
}

Memory::PageKey Memory::key_of(const Value& address) const {
  PageKey key{{}, address.words[0] >> page_bits_};
  for (int index = address.size() - 1; index > 0; --index) {
    if (!key.high.empty() || address.words[index] != 0) {
      key.high.push_back(address.words[index]);
    }
  }
  return key;
}

std::size_t Memory::find_page(const PageKey& key) const {
  const auto found = pages_.find(key);
  return found == pages_.end() ? blank_page : found->second;
}

std::size_t Memory::add_page(const PageKey& key) {
  const std::size_t page_size = stride_ << page_bits_;
  // The same on every host, so that all of them stop at the same write.
  const std::size_t index_size = 96 + key.high.size() * sizeof(Word);
  if ((pages_.size() + 1) * (page_size + index_size) > most_bytes) {
    throw RunError{"the memory that was written takes over " + std::to_string(most_bytes >> 20) +
                   " MiB"};
  }
  const std::size_t page = bytes_.size() - sizeof(Word);
  bytes_.resize(bytes_.size() + page_size);
  pages_.emplace(key, page);
  recent_[key.number % recent_count] = {};
  return page;
}

void Memory::copy_out(std::size_t offset, Value& value) const {
  value.assign(0, shape_.word_length);
  std::memcpy(value.words.data(), &bytes_[offset], stride_);
}

}  // namespace byteyard::emu::asb
