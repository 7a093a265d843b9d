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
constexpr int row_count = 21;
constexpr int column_letters = 18;
constexpr int column_pitch = (column_letters + 2) * letter_size;
constexpr int panel_columns = 3;
constexpr int panel_width = 2 * margin + panel_columns * column_pitch - 2 * letter_size;
constexpr int panel_height = 2 * margin + (row_count + 2) * row_pitch;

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
  return text.size() <= most ? text : ".." + text.substr(text.size() - most + 2);
}

std::string digits_of(const Register& shown) {
  if (!shown.digits.empty()) {
    return shown.digits;
  }
  Value value;
  value.assign(shown.value, shown.bits);
  return digits_of(value, 4);
}

}  // namespace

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

Picture Display::draw_panel(const Bytecode& code, const State& state) {
  pixels_.assign(static_cast<std::size_t>(panel_width) * panel_height, background);
  const std::vector<Register> registers = list_registers(code, state);
  const int register_columns = registers.size() > row_count ? 2 : 1;
  draw_list("REGISTERS", registers, 0, register_columns);
  if (code.memory.word_length != 0) {
    const int memory_columns = panel_columns - register_columns;
    draw_list("MEMORY", list_words(state, static_cast<std::size_t>(memory_columns) * row_count),
              register_columns, memory_columns);
  }
  return {panel_width, panel_height, 1, pixels_};
}

void Display::draw_list(std::string_view title, const std::vector<Register>& list, int first_column,
                        int column_count) {
  draw_text(margin + first_column * column_pitch, margin, title, heading);
  const int count = std::min(static_cast<int>(list.size()), column_count * row_count);
  for (int index = 0; index < count; ++index) {
    const int left = margin + (first_column + index / row_count) * column_pitch;
    const int top = margin + (index % row_count + 2) * row_pitch;
    const std::string all_digits = digits_of(list[index]);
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
          pixels_[(top + y) * panel_width + left + x] = colour;
        }
      }
    }
    left += letter_size;
  }
}

}  // namespace byteyard::emu::asb
