#include "core/lang/bass/architectures/writer.h"

#include <algorithm>
#include <charconv>

#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {

void TableWriter::add(fmt::string_view format, fmt::format_args arguments) {
  text_ += fmt::vformat(format, arguments);
  text_ += '\n';
}

void TableWriter::row(std::string_view mnemonic, std::string_view operands,
                      std::string_view tokens) {
  line("{} {} ;{}", mnemonic, operands, tokens);
}

void TableWriter::rows(std::string_view opcodes, std::string_view operands, std::string_view tail) {
  for (const auto& [mnemonic, opcode] : numbered(opcodes)) {
    line("{} {} ;${:02x} {}", mnemonic, operands, opcode, tail);
  }
}

std::vector<Numbered> numbered(std::string_view names) {
  std::vector<Numbered> items;
  for (int number = 0; !names.empty(); names = after_first_word(names), ++number) {
    const std::string_view word = first_word(names);
    const std::size_t equals = word.find('=');
    if (equals != std::string_view::npos) {
      std::from_chars(word.data() + equals + 1, word.data() + word.size(), number, 16);
    }
    items.push_back({word.substr(0, equals), number});
  }
  return items;
}

// A table writes the low byte of its bits first, so no token may cross the end of a byte.
std::string pack(std::span<const Piece> pieces) {
  std::string tokens;
  int room = 8;
  for (const auto& [width, bits] : pieces) {
    for (int left = width; left > 0;) {
      const int taken = std::min(left, room);
      left -= taken;
      room = taken == room ? 8 : room - taken;
      if (bits.field != 0) {
        tokens += fmt::format("{}>>{:02}:{:02}{} ", bits.is_negated ? "N" : "", bits.shift + left,
                              taken, bits.field);
        continue;
      }
      tokens += '%';
      for (int bit = left + taken - 1; bit >= left; --bit) {
        tokens += (bits.constant >> bit & 1) != 0 ? '1' : '0';
      }
      tokens += ' ';
    }
  }
  return tokens;
}

std::string pack(std::initializer_list<Piece> pieces) {
  return pack(std::span(pieces.begin(), pieces.size()));
}

}  // namespace byteyard::bass
