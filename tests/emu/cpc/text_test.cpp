#include <string>

#include "emu/font/font.h"
#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Word txt_rd_char = 0xBB60;
constexpr Word txt_get_cursor = 0xBB78;
constexpr Byte locate = 31;
constexpr Byte window = 26;

class TextPack : public CpcTest {
 protected:
  // The characters at the top left of an unscrolled mode 2 screen, with '|' between rows.
  std::string corner(int columns, int rows) const {
    std::string text;
    for (int row = 0; row < rows; ++row) {
      text += row == 0 ? "" : "|";
      for (int column = 0; column < columns; ++column) {
        text += character_at(0xC000 + row * 80 + column);
      }
    }
    return text;
  }

  char character_at(Word address) const {
    Glyph shape{};
    for (int line = 0; line < 8; ++line) {
      shape[line] = peek(address + line * 0x800);
    }
    for (char code = ' '; code <= '~'; ++code) {
      if (glyph(code) == shape) {
        return code;
      }
    }
    return '?';
  }

  // Fills a window of three by three, then prints `codes` from its centre.
  std::string after(std::initializer_list<Byte> codes) {
    run({set_mode(2), print({window, 0, 2, 0, 2}),
         print({'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', locate, 2, 2}), print(codes)});
    return corner(3, 3);
  }

  std::string transcript_of(std::initializer_list<Byte> codes) {
    run({print(codes)});
    return machine->take_text();
  }
};

TEST_F(TextPack, OutputKeepsEveryRegister) {
  run({ld_bc(0x1234), ld_de(0x5678), ld_hl(0x9ABC), {0x37}, print({12, 'A'})});  // scf
  EXPECT_EQ(a(), 'A');
  EXPECT_TRUE(carry());
  EXPECT_EQ(value_of("BC"), 0x1234);
  EXPECT_EQ(value_of("DE"), 0x5678);
  EXPECT_EQ(value_of("HL"), 0x9ABC);
}

TEST_F(TextPack, ControlCodesMoveTheCursor) {
  EXPECT_EQ(after({8, 'X'}), "abc|Xef|ghi");
  EXPECT_EQ(after({9, 'X'}), "abc|deX|ghi");
  EXPECT_EQ(after({10, 'X'}), "abc|def|gXi");
  EXPECT_EQ(after({11, 'X'}), "aXc|def|ghi");
  EXPECT_EQ(after({13, 8, 'X'}), "abX|def|ghi");
  EXPECT_EQ(after({30, 'X'}), "Xbc|def|ghi");
}

TEST_F(TextPack, ControlCodesClear) {
  EXPECT_EQ(after({12, 'X'}), "X  |   |   ");
  EXPECT_EQ(after({16}), "abc|d f|ghi");
  EXPECT_EQ(after({17}), "abc|  f|ghi");
  EXPECT_EQ(after({18}), "abc|d  |ghi");
  EXPECT_EQ(after({19}), "   |  f|ghi");
  EXPECT_EQ(after({20}), "abc|d  |   ");
}

TEST_F(TextPack, ControlCodesSwitchPrinting) {
  EXPECT_EQ(after({21, 'X', 12, 6, 'Y'}), "abc|dYf|ghi");
  EXPECT_EQ(after({22, 1, ' '}), "abc|def|ghi");
  EXPECT_EQ(after({0, 7, 27, 1, 'X'}), "abc|dXf|ghi");
}

TEST_F(TextPack, AWindowScrollsOnlyWhenTheCursorIsNeeded) {
  EXPECT_EQ(after({10, 10}), "abc|def|ghi");
  EXPECT_EQ(after({10, 10, 'X'}), "def|ghi| X ");
  EXPECT_EQ(after({11, 11, 'X'}), " X |abc|def");
}

TEST_F(TextPack, TheWholeScreenScrollsByItsOffset) {
  run({print({locate, 40, 25, 143, 143}), call(0xBC0B)});
  EXPECT_EQ(value_of("HL"), 80);
  EXPECT_EQ(pixel(639, 23 * 8), bright_yellow);
  EXPECT_EQ(pixel(0, 24 * 8), bright_yellow);
}

TEST_F(TextPack, UsesPenAndPaperAndADefinedSymbol) {
  run({print({25, 255, 0xF0, 0, 0, 0, 0, 0, 0, 0, 15, 3, 14, 2, 24, 255})});
  EXPECT_EQ(peek(0xC000), 0x0F);
  EXPECT_EQ(peek(0xC001), 0xFF);
}

TEST_F(TextPack, OnlyCharactersInTheTableCanBeRedefined) {
  const Code define = program({ld_a('A'), ld_hl(origin), call(0xBBA8)});
  run({define});
  EXPECT_FALSE(carry());
  run({ld_de(' '), ld_hl(0x8000), call(0xBBAB), define});
  EXPECT_TRUE(carry());
  EXPECT_EQ(peek(0x8000 + ('A' - ' ') * 8), 0x11);
  EXPECT_EQ(peek(0x8000 + ('B' - ' ') * 8), glyph('B')[0]);
}

TEST_F(TextPack, TheFontIsInTheLowerRom) {
  run({ld_a('L'), call(0xBBA5), call(0xB906), halt, {0x7E}});  // ld a,(hl)
  EXPECT_EQ(a(), glyph('L')[0]);
}

TEST_F(TextPack, ReadsACharacterBackInAnyPen) {
  run({print({15, 2, 'Q', 15, 1, 8}), call(txt_rd_char)});
  EXPECT_EQ(a(), 'Q');
  EXPECT_TRUE(carry());
}

TEST_F(TextPack, EachStreamHasItsOwnCursor) {
  run({print({'a', 'b'}), ld_a(1), call(0xBBB4), print({10}), ld_a(0), call(0xBBB4),
       call(txt_get_cursor)});
  EXPECT_EQ(value_of("HL"), 0x0301);
}

TEST_F(TextPack, AVisibleCursorMovesWithTheText) {
  run({set_mode(2), call(0xBB81), print({'a'})});
  EXPECT_EQ(corner(1, 1), "a");
  EXPECT_EQ(peek(0xC001), 0xFF);
}

TEST_F(TextPack, TranscriptLeavesOutControlCodesAndTheirParameters) {
  EXPECT_EQ(transcript_of({15, '2', 'a', 13, 10, 10, 13, 28, '1', '2', '3', 'b'}), "a\n\nb");
}

TEST_F(TextPack, TranscriptFollowsTheCursor) {
  EXPECT_EQ(transcript_of({'a', locate, 4, 1, 'b', locate, 9, 5, 'c', 13, 'd'}), "a  b\nc\nd");
}

TEST_F(TextPack, TranscriptKeepsAWrappedLineWhole) {
  EXPECT_EQ(transcript_of({locate, 40, 25, 'a', 'b', 'c'}), "abc");
}

TEST_F(TextPack, TranscriptIsUnicode) {
  EXPECT_EQ(transcript_of({163, 143, 150, 228, 239}), "£█┌♥🚀");
}

}  // namespace
}  // namespace byteyard::emu::cpc
