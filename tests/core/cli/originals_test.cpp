#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

TEST_F(CommandLine, ALinkNamedBassTakesItsFlags) {
  write("a.asm", "db {LETTER}, value\nhere:");
  EXPECT_EQ(shell("ln -s '" EXECUTABLE
                  "' bass && ./bass -d LETTER=65 -c value=66 -sym a.sym -o a.bin a.asm"),
            0);
  EXPECT_EQ(read("a.bin"), "AB");
  EXPECT_THAT(read("a.sym"), HasSubstr("00000002 here\n"));
}

TEST_F(CommandLine, BassPatchesAFileOnlyWhenItsVersionWould) {
  write("a.asm", "origin 1\ndb 'x'");
  for (const auto& [flags, result] : {std::pair<std::string, std::string>{"-m", "axc"},
                                      {"--dialect v14 -o", "axc"},
                                      {"--dialect v14 -create -o", {"\0x", 2}},
                                      {"--dialect v18 -o", {"\0x", 2}}}) {
    write("a.bin", "abc");
    EXPECT_EQ(byteyard("bass " + flags + " a.bin a.asm"), 0) << flags;
    EXPECT_EQ(read("a.bin"), result) << flags;
  }
}

TEST_F(CommandLine, ASourceCanDeleteAFileButNotItself) {
  write("old.bin", "old");
  write("a.asm", "delete \"old.bin\"");
  EXPECT_EQ(byteyard("build --lang bass a.asm"), 0);
  EXPECT_FALSE(exists("old.bin"));
  write("a.asm", "delete \"a.asm\"");
  EXPECT_NE(byteyard("build --lang bass a.asm"), 0);
  EXPECT_TRUE(exists("a.asm"));
}

TEST_F(CommandLine, BasmUsesTheOriginalsDialect) {
  EXPECT_EQ(byteyard("basm --inline 'db 64 | 1 == 65' -o a.bin"), 0);
  EXPECT_EQ(read("a.bin"), "\x01");
  EXPECT_EQ(read("stderr"), "");
}

TEST_F(CommandLine, Ez80asmNamesItsOutputAfterTheSource) {
  write("a.s", "here: db 1\n ds 1\n dl here");
  EXPECT_EQ(byteyard("ez80asm a.s -o 123456 -b7 -s"), 0);
  EXPECT_EQ(read("a.bin"), "\x01\x07\x56\x34\x12");
  EXPECT_EQ(read("a.symbols"), "here $123456\n");
}

TEST_F(CommandLine, AnUnknownFlagOfAnOriginalExitsWithTwo) {
  write("a.s", "nop");
  for (const std::string tool : {"basm", "bass", "ez80asm"}) {
    EXPECT_EQ(byteyard(tool + " --polish a.s"), 2) << tool;
    EXPECT_THAT(read("stderr"), HasSubstr("--polish")) << tool;
  }
}

TEST_F(CommandLine, TheContentOfAnAsmFileTellsItsLanguage) {
  write("a.asm", "arch snes.cpu\nlda.b #'A'");
  write("b.asm", "org #4000\nld a, 'B'");
  EXPECT_EQ(byteyard("build a.asm -o a.bin"), 0);
  EXPECT_EQ(byteyard("build b.asm -o b.bin"), 0);
  EXPECT_EQ(read("a.bin") + read("b.bin"), "\251A>B");
}

TEST_F(CommandLine, AnExportedSnapshotRunsAgain) {
  write("a.asm", "org #4000\nld a, 'Z' : jp #BB5A");
  EXPECT_EQ(byteyard("build a.asm --export a.sna"), 0);
  EXPECT_EQ(byteyard("run a.sna --frames 20"), 0);
  EXPECT_EQ(read("stdout"), "Z");
  write("a.sna", read("a.sna").substr(0, 1000));
  EXPECT_EQ(byteyard("run a.sna --frames 20"), 1);
}

}  // namespace
}  // namespace byteyard::cli
