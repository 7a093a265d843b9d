#include "emu/asb/display.h"

#include <algorithm>

#include "emu/asb/reports.h"
#include "emu/font/font.h"

namespace byteyard::emu::asb {
namespace {

constexpr Pixel background{14, 17, 28};
constexpr Pixel heading{255, 184, 56};
constexpr Pixel name_colour{72, 214, 240};
constexpr Pixel faint{126, 138, 172};
constexpr Pixel bright{240, 243, 252};

constexpr int letter_size = 8;
constexpr int margin = 12;
constexpr int row_pitch = 15;
constexpr int fewest_rows = 6;
constexpr int rows_beside_memory = 12;
constexpr int most_rows = 21;
constexpr int column_letters = 18;
constexpr int column_pitch = (column_letters + 2) * letter_size;

std::uint8_t channel(Word word, int low, int length) {
  return static_cast<std::uint8_t>((word >> low & mask_of(length)) * 255 / mask_of(length));
}

Pixel true_colour(Word word, int length) {
  if (length >= 24) {
    return {channel(word, 16, 8), channel(word, 8, 8), channel(word, 0, 8)};
  }
  if (length >= 16) {
    return {channel(word, 11, 5), channel(word, 5, 6), channel(word, 0, 5)};
  }
  if (length >= 8) {
    return {channel(word, 5, 3), channel(word, 2, 3), channel(word, 0, 2)};
  }
  const std::uint8_t grey = channel(word, 0, length);
  return {grey, grey, grey};
}

// A text that is too long keeps its end, where a number or an address changes most.
std::string shortened(const std::string& text, std::size_t most) {
  if (text.size() <= most) {
    return text;
  }
  const std::size_t excess = text.size() - most;
  return text.find_first_not_of('0') >= excess ? text.substr(excess)
                                               : ".." + text.substr(excess + 2);
}

std::string shown_digits(const Register& shown) {
  if (!shown.digits.empty()) {
    return shown.digits;
  }
  Value value;
  value.assign(shown.value, shown.bits);
  return digits_of(value, 4);
}

}  // namespace

void put_picture(const Bytecode& code, Memory& memory) {
  if (code.screen) {
    Word address = code.screen->address;
    for (const std::uint32_t word : code.screen->picture) {
      memory.store(address++, word);
    }
  }
}

Picture Display::draw(const Bytecode& code, const State& state) {
  return code.screen ? draw_screen(*code.screen, code.memory.word_length, state.memory)
                     : draw_panel(code, state);
}

Picture Display::draw_screen(const Screen& screen, int word_length, const Memory& memory) {
  pixels_.resize(static_cast<std::size_t>(screen.width) * screen.height);
  Word address = screen.address;
  for (Pixel& pixel : pixels_) {
    const Word word = memory.load(address++);
    pixel = screen.colours.empty() ? true_colour(word, word_length)
                                   : true_colour(screen.colours[word % screen.colours.size()], 24);
  }
  return {screen.width, screen.height, 1, pixels_};
}

// The fewer the registers, the smaller the panel, and so the larger its letters are shown.
Picture Display::draw_panel(const Bytecode& code, const State& state) {
  const std::vector<Register> registers = list_registers(code, state);
  const auto count = static_cast<int>(registers.size());
  const bool has_memory = code.memory.word_length != 0;
  const int register_columns = count > rows_beside_memory ? 2 : 1;
  const int columns = register_columns + (has_memory ? 1 : 0);
  row_count_ = std::clamp(count, has_memory ? rows_beside_memory : fewest_rows, most_rows);
  width_ = 2 * margin + columns * column_pitch - 2 * letter_size;
  const int height = 2 * margin + (row_count_ + 1) * row_pitch + letter_size;
  pixels_.assign(static_cast<std::size_t>(width_) * height, background);
  draw_list("REGISTERS", registers, 0, register_columns);
  if (has_memory) {
    draw_list("MEMORY", list_words(state, row_count_), register_columns, 1);
  }
  return {width_, height, 1, pixels_};
}

void Display::draw_list(std::string_view title, const std::vector<Register>& list, int first_column,
                        int column_count) {
  draw_text(margin + first_column * column_pitch, margin, title, heading);
  const int count = std::min(static_cast<int>(list.size()), column_count * row_count_);
  for (int index = 0; index < count; ++index) {
    const int left = margin + (first_column + index / row_count_) * column_pitch;
    const int top = margin + (index % row_count_ + 2) * row_pitch;
    const std::string all_digits = shown_digits(list[index]);
    const std::string digits = shortened(all_digits, 8);
    const std::size_t room = column_letters - digits.size() - 1;
    // The aliases are the first to go.
    const std::string& name = list[index].name;
    draw_text(left, top,
              shortened(name.size() > room ? name.substr(0, name.find(' ')) : name, room),
              name_colour);
    draw_text(left + static_cast<int>(room + 1) * letter_size, top, digits,
              all_digits.find_first_not_of('0') == std::string::npos ? faint : bright);
  }
}

void Display::draw_text(int left, int top, std::string_view text, Pixel colour) {
  for (const char letter : text) {
    const Glyph rows = glyph(static_cast<std::uint8_t>(letter));
    for (int y = 0; y < letter_size; ++y) {
      for (int x = 0; x < letter_size; ++x) {
        if ((rows[y] << x & 0x80) != 0) {
          pixels_[(top + y) * width_ + left + x] = colour;
        }
      }
    }
    left += letter_size;
  }
}

}  // namespace byteyard::emu::asb
