#include "core/lang/asb/compiler/serialise.h"

namespace byteyard::asb {
namespace {

using emu::asb::Word;

// Seven bits a byte, lowest first, with the top bit set on all but the last.
void put_number(Bytes& bytes, Word value) {
  for (; value >= 0x80; value >>= 7) {
    bytes.push_back(static_cast<std::uint8_t>(value | 0x80));
  }
  bytes.push_back(static_cast<std::uint8_t>(value));
}

template <typename... Fields>
void put(Bytes& bytes, Fields... fields) {
  (put_number(bytes, static_cast<std::uint32_t>(fields)), ...);
}

}  // namespace

Bytes serialise(const emu::asb::Bytecode& code) {
  Bytes bytes = {'A', 'S', 'B'};
  put(bytes, code.counter_length, code.memory.word_length, code.memory.address_length);
  put(bytes, code.instructions.size(), code.operations.size(), code.routines.size(),
      code.entries.size(), code.cells.size(), code.texts.size());
  for (const auto& [op, shift, target, left, right, mask] : code.instructions) {
    put(bytes, op, shift, target, left, right);
    put_number(bytes, mask);
  }
  for (const auto& [function, target, left, right, text] : code.operations) {
    put(bytes, function, text);
    for (const auto& [cell, window, kind] : {target, left, right}) {
      put(bytes, cell, window, kind);
    }
  }
  for (const auto& [entry, frame_size, argument_count] : code.routines) {
    put(bytes, entry, frame_size, argument_count);
  }
  for (const std::uint32_t entry : code.entries) {
    put(bytes, entry);
  }
  for (const Word cell : code.cells) {
    put_number(bytes, cell);
  }
  for (const std::string& text : code.texts) {
    put(bytes, text.size());
    bytes.insert(bytes.end(), text.begin(), text.end());
  }
  if (code.screen) {
    for (const std::uint32_t word : code.screen->picture) {
      put(bytes, word);
    }
  }
  return bytes;
}

}  // namespace byteyard::asb
