#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

class Update : public CommandLine {
 protected:
  std::string updated(const std::string& name, const std::string& source, int status = 0) {
    write(name, source);
    EXPECT_EQ(byteyard("test --update " + name), status) << read("stdout") << read("stderr");
    return read(name);
  }
};

TEST_F(Update, ChangesOnlyTheExpectationsThatFail) {
  EXPECT_EQ(updated("basm/a.asm",
                    "\xEF\xBB\xBFld a, 6 ; caf\xE9 => bytes 3e 05\r\n"
                    "ld hl, 0 ; => bytes 2E 00\n"
                    "ret ; => bytes C9"),
            "\xEF\xBB\xBFld a, 6 ; caf\xE9 => bytes 3e 06\r\n"
            "ld hl, 0 ; => bytes 21 00 00\n"
            "ret ; => bytes C9");
}

TEST_F(Update, AddsAndRemovesLinesOfText) {
  EXPECT_EQ(updated("a.b", "PRN a PRN b (=> prints)\r\n"),
            "PRN a PRN b (=> prints OUT: a)\r\n            (=> prints OUT: b)\r\n");
  EXPECT_EQ(updated("a.b",
                    "SET 1 (=> prints OUT: a)\n(=> prints OUT: b)\n"
                    "PRN c (why => prints OUT: c => prints OUT: d)\n"),
            "SET 1\nPRN c (why => prints OUT: c)\n");
}

TEST_F(Update, KeepsUtf16) {
  const auto wide = [](const std::string& text) {
    std::string bytes = "\xFF\xFE";
    for (const char letter : text) {
      bytes += {letter, '\0'};
    }
    return bytes;
  };
  EXPECT_EQ(updated("a.b", wide("SET 1\r\nPRN a (=> prints b)\r\n")),
            wide("SET 1\r\nPRN a (=> prints OUT: a)\r\n"));
}

TEST_F(Update, RewritesEachBlockOfAMarkdownFile) {
  EXPECT_EQ(
      updated("a.md",
              "> ```basm\n> print 1 : print 2 ; => prints\n> ```\n"
              "Text => prints 5\n```basm\nnop ; => bytes\n```\n"),
      "> ```basm\n> print 1 : print 2 ; => prints 1\n>                   ; => prints 2\n> ```\n"
      "Text => prints 5\n```basm\nnop ; => bytes 00\n```\n");
}

TEST_F(Update, RewritesValuesAndMakesScreenshots) {
  const std::string program = "org #4000\nld hl, #0A0B\nld (#5000), hl\nret\n";
  EXPECT_EQ(updated("basm/a.asm", program + "; => holds h == $00 && l == 0 => memory $5000 00 00 "
                                            "=> screenshot shots/a.png"),
            program +
                "; => holds h == $0A && l == 11 => memory $5000 0b 0a "
                "=> screenshot shots/a.png");
  EXPECT_TRUE(exists("basm/shots/a.png"));
  updated("basm/a.asm", program + "; => screenshot ../outside.png", 1);
  EXPECT_FALSE(exists("outside.png"));
}

TEST_F(Update, LeavesABrokenProgramAndWhatACommentCannotHold) {
  const std::string broken = "PRN a (=> prints OUT: b)\nDIV 0\n";
  EXPECT_EQ(updated("a.b", broken, 1), broken);
  const std::string bracket = "PRN \":)\" (=> prints)\n";
  EXPECT_EQ(updated("a.b", bracket, 1), bracket);
  EXPECT_THAT(read("stderr"), HasSubstr("a comment cannot hold"));
}

}  // namespace
}  // namespace byteyard::cli
