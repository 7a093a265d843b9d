#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr const char* echo = "org #4000\nnext: call #BB06 : cp '.' : ret z : call #BB5A : jr next";

TEST_F(CommandLine, BuildWritesTheOutputAfreshAndPrintsOnlyWhatTheSourceDoes) {
  write("a.asm", "include \"b.asm\"\nprint \"built\"");
  write("library/b.asm", "db LETTER");
  write("out.bin", "longer than the output");
  EXPECT_EQ(byteyard("build --lang basm -I library -D LETTER=65 a.asm -o out.bin"), 0);
  EXPECT_EQ(read("out.bin"), "A");
  EXPECT_EQ(read("stdout"), "built\n");
  EXPECT_EQ(read("stderr"), "");
}

TEST_F(CommandLine, AFailedBuildExitsWithOneAndLeavesTheOldOutput) {
  write("a.asm", "nop\n  ld a, nope\n");
  write("out.bin", "old");
  EXPECT_EQ(byteyard("build a.asm -o out.bin"), 1);
  EXPECT_EQ(read("out.bin"), "old");
  EXPECT_EQ(read("stdout"), "");
  EXPECT_THAT(read("stderr"), StartsWith("a.asm:2:9: error: unknown symbol 'nope'\n"));
}

TEST_F(CommandLine, AWrongCommandLineExitsWithTwo) {
  write("a.asm", "ret");
  write("a.txt", "ret");
  for (const char* arguments :
       {"", "build", "polish a.asm", "build absent.asm", "build a.txt", "build a.asm --lang cobol",
        "build a.asm --dialect v9", "build a.asm --frames 1", "run a.asm --frames -1",
        "run a.asm -- extra", "build a.asm -o absent/out.bin", "build a.asm -o ./a.asm"}) {
    EXPECT_EQ(byteyard(arguments), 2) << arguments;
    EXPECT_NE(read("stderr"), "") << arguments;
  }
  EXPECT_EQ(read("a.asm"), "ret");
}

TEST_F(CommandLine, StandardInputIsTheKeyboard) {
  write("a.asm", echo);
  EXPECT_EQ(byteyard("run a.asm", "Hi there.ignored"), 0);
  EXPECT_EQ(read("stdout"), "Hi there");
}

TEST_F(CommandLine, ARunEndsWhenItWaitsForInputThatCannotCome) {
  write("a.asm", echo);
  EXPECT_EQ(byteyard("run a.asm", "ab"), 0);
  EXPECT_EQ(read("stdout"), "ab");
  EXPECT_THAT(read("stderr"), HasSubstr("waits for a key"));
}

TEST_F(CommandLine, FramesEndAnEndlessProgramWithItsStatsAndPicture) {
  write("a.asm", "org #4000\njr $");
  EXPECT_EQ(byteyard("run a.asm --frames 7 --stats --screenshot a.png"), 0);
  EXPECT_THAT(read("stderr"),
              testing::MatchesRegex("instructions: [0-9]+\ncycles: [0-9]+\nframes: 7\n"));
  // 768 by 272, 8 bits a channel, RGB.
  EXPECT_EQ(read("a.png").substr(12, 14), std::string("IHDR\0\0\x03\0\0\0\x01\x10\x08\x02", 14));
}

TEST_F(CommandLine, AFaultExitsWithOneAfterWhatWasPrinted) {
  write("a.b", "PRN before\nDIV 0");
  EXPECT_EQ(byteyard("run a.b"), 1);
  EXPECT_EQ(read("stdout"), "OUT: before\n");
  EXPECT_THAT(read("stderr"), StartsWith("a.b:2:1: error: division by zero"));
}

TEST_F(CommandLine, ANewcomersSlipsGetAdvice) {
  write("a.asm", "org #4000\nret\n");
  write("empty.s", "");
  write("empty.sfc", "");
  const std::pair<const char*, const char*> advice[] = {
      {"a.asm", "try `byteyard run a.asm`"},
      {"biuld a.asm", "'biuld' is no command"},
      {"run a.asm --frame 3", "'--frame' was not expected"},
      {"run .", "is a folder"},
      {"build a.asm -o a.sna", "--export makes a real .sna"},
      {"run a.sna", "'a.sna' was run on the Amstrad"},
      {"run empty.s", "no bytes to run"},
      {"run empty.sfc", "is empty"}};
  for (const auto& [command, message] : advice) {
    byteyard(command);
    EXPECT_THAT(read("stderr"), HasSubstr(message));
  }
  EXPECT_EQ(byteyard("help"), 0);
}

TEST_F(CommandLine, AnArchitectureSettlesTheLanguage) {
  write("a.asm", "architecture snes.cpu\n; a\n; b\n; c\norg $8000\n");
  EXPECT_EQ(byteyard("build a.asm"), 1);
  EXPECT_THAT(read("stderr"), testing::Not(HasSubstr("'architecture'")));
}

}  // namespace
}  // namespace byteyard::cli
