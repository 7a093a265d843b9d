#pragma once

#include <algorithm>
#include <optional>

#include "emu/agon/types.h"
#include "emu/agon/vdp/screen.h"

namespace byteyard::emu::agon {

// A place in a buffer, counted from the start of one of its blocks.
struct Offset {
  std::uint32_t bytes = 0;
  Word block = 0;
};

// Takes the arguments of a VDU command in order. Past the end it reads zeros.
class Reader {
 public:
  static constexpr std::size_t longest_list = 4096;

  explicit Reader(ByteSpan bytes) : bytes_(bytes) {}

  Byte byte() {
    if (position_ < bytes_.size()) {
      return bytes_[position_++];
    }
    ++position_;
    wanted_ = wanted_.value_or(position_);
    return 0;
  }
  Word word() {
    const Byte lower = byte();
    return join(byte(), lower);
  }
  int signed_word() { return static_cast<std::int16_t>(word()); }
  Long triple() {
    const Word lower = word();
    return lower | byte() << 16;
  }
  Point point() { return {signed_word(), signed_word()}; }

  Offset offset(bool is_advanced) {
    constexpr Long names_block = 0x800000;
    const Long value = is_advanced ? triple() : word();
    return {value & ~names_block, (value & names_block) != 0 ? word() : Word{0}};
  }

  // Buffer numbers up to 65535.
  std::vector<Word> list() {
    std::vector<Word> ids;
    for (Word id = word(); id != 0xFFFF && !wanted_ && ids.size() < longest_list; id = word()) {
      ids.push_back(id);
    }
    return ids;
  }

  void skip(std::uint64_t count) { position_ += count; }
  ByteSpan rest() const {
    return bytes_.subspan(std::min<std::uint64_t>(position_, bytes_.size()));
  }

  // How many bytes were taken. After a read past the end, how many that read needed.
  std::uint64_t length() const { return wanted_.value_or(position_); }

 private:
  ByteSpan bytes_;
  std::uint64_t position_ = 0;
  std::optional<std::uint64_t> wanted_;
};

}  // namespace byteyard::emu::agon
