// What a command must leave as it was: sources, large files and the user's terminal.
#include <fcntl.h>

#include <array>
#include <map>

#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

using Safety = CommandLine;

TEST_F(Safety, NoOptionOverwritesASource) {
  const std::map<std::string, std::string> sources = {
      {"a.asm", " nop\n include \"part.asm\"\n"}, {"part.asm", " nop\n"}, {"b.asm", "db 1\n"},
      {"p.bs", "import \"p.s\"\nmain() {}\n"},    {"p.s", " nop\n"},      {"q.lst", " nop\n"}};
  for (const auto& [name, text] : sources) {
    write(name, text);
  }
  for (const char* command : {"build a.asm --lang basm -o part.asm", "basm a.asm --lst a.asm",
                              "basm a.asm --sym part.asm", "bass b.asm -o b.bin -sym b.asm",
                              "bsc p.bs", "ez80asm q.lst -l"}) {
    EXPECT_EQ(byteyard(command), 2) << command;
    EXPECT_THAT(read("stderr"), HasSubstr("would overwrite the source")) << command;
  }
  for (const auto& [name, text] : sources) {
    EXPECT_EQ(read(name), text);
  }
  EXPECT_FALSE(exists("b.bin"));
}

TEST_F(Safety, NoSourceOverwritesItself) {
  for (const auto& [language, text] : {std::pair("basm", " nop\n save \"a.asm\", 0, 1\n"),
                                       std::pair("bass", "output \"a.asm\", create\ndb 1\n")}) {
    write("a.asm", text);
    EXPECT_EQ(byteyard(std::string("build a.asm --lang ") + language), 2);
    EXPECT_EQ(read("a.asm"), text);
  }
}

TEST_F(Safety, NoSourceOverwritesOneThatItIncludes) {
  write("part.inc", " nop\n");
  write("a.z80", " include \"part.inc\"\n save \"part.inc\", 0, 1\n");
  EXPECT_EQ(byteyard("build a.z80"), 2);
  EXPECT_EQ(read("part.inc"), " nop\n");
}

TEST_F(Safety, AReportReplacesOnlyAReport) {
  write("a.b", "PRN a");
  write("b.b", "PRN b (=> prints OUT: b)");
  EXPECT_EQ(byteyard("test --junit a.b b.b"), 2);
  EXPECT_EQ(read("a.b"), "PRN a");
  EXPECT_EQ(byteyard("test --junit report b.b"), 0);
  EXPECT_EQ(byteyard("test --junit report b.b"), 0);
}

TEST_F(Safety, AReadOnlyFileIsKept) {
  const std::string stale = "PRN a (=> prints OUT: b)";
  for (const char* name : {"a.b", "out"}) {
    write(name, stale);
    fs::permissions(path_of(name), fs::perms::owner_read);
  }
  EXPECT_EQ(byteyard("build a.b -o out"), 2);
  EXPECT_EQ(read("out"), stale);
  EXPECT_EQ(byteyard("test --update a.b"), 1);
  EXPECT_THAT(read("stderr"), HasSubstr("read-only"));
  EXPECT_EQ(read("a.b"), stale);
}

TEST_F(Safety, UpdateFollowsNoLink) {
  const std::string stale = "PRN a (=> prints OUT: b)";
  write("victim", stale);
  write("t/b.b", "NEG (=> screenshot)");
  write("t/c.b", "NEG (=> screenshot up/new.png)");
  ASSERT_EQ(shell("cd t && ln -s ../victim a.b && ln -s ../victim b.png && ln -s .. up"), 0);
  EXPECT_EQ(byteyard("test --update t"), 1);
  EXPECT_THAT(read("stderr"), HasSubstr("'t/up' is a symbolic link"));
  EXPECT_EQ(read("victim"), stale);
  EXPECT_FALSE(exists("new.png"));
}

TEST_F(Safety, AWriteThatIsCutShortLeavesNothing) {
  write("a.z80", " ds 60000\n");
  write("out/a.bin", "old");
  EXPECT_EQ(shell("ulimit -f 8 && '" EXECUTABLE "' build a.z80 -o out/a.bin"), 2);
  EXPECT_EQ(read("out/a.bin"), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(path_of("out")), fs::directory_iterator()), 1);
}

TEST_F(Safety, AClosedPipeEndsARunThatIgnoresItsSignal) {
  write("a.b", "DEF again PRN hello JMP again");
  shell("trap '' PIPE; ('" EXECUTABLE "' run a.b --frames 300 --stats; echo $? >status) | true");
  EXPECT_EQ(read("status"), "2\n");
  EXPECT_THAT(read("stderr"), Not(HasSubstr("frames: 300")));
}

TEST_F(Safety, AFileTooLargeToPatchIsKept) {
  constexpr std::uintmax_t size = 200 << 20;
  write("large.dsk", "");
  fs::resize_file(path_of("large.dsk"), size);
  write("patch.asm", "output \"large.dsk\"\ndb 1\n");
  write("plain.asm", "db 1\n");
  write("disc.asm", " nop\n save \"a\", 0, 1, DSK, \"large.dsk\"\n");
  for (const char* command : {"build patch.asm", "bass -m large.dsk plain.asm", "basm disc.asm"}) {
    EXPECT_NE(byteyard(command), 0) << command;
    EXPECT_THAT(read("stderr"), HasSubstr("128 MiB")) << command;
    ASSERT_EQ(fs::file_size(path_of("large.dsk")), size) << command;
  }
}

TEST_F(Safety, AnExportThatCannotBeMadeLeavesTheOutput) {
  write("a.b", "NEG");
  write("out", "old");
  EXPECT_EQ(byteyard("build a.b -o out --export a.unknown"), 2);
  EXPECT_EQ(read("out"), "old");
}

TEST_F(Safety, AnOutputKeepsItsPermissions) {
  write("a.b", "NEG");
  write("out", "old");
  fs::permissions(path_of("out"), fs::perms::owner_all);
  EXPECT_EQ(byteyard("build a.b -o out"), 0);
  EXPECT_EQ(fs::status(path_of("out")).permissions(), fs::perms::owner_all);
}

TEST_F(Safety, OutputThatIsLostIsAFailure) {
  write("a.b", "PRN hi");
  EXPECT_EQ(byteyard("link a.b >&-"), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("cannot write to standard output"));
}

TEST_F(Safety, AProgramCannotSendControlStringsToATerminal) {
  const std::string text = "\x1B[1mbold\x1B]52;c;aGk=\x07\x1B\r]8;;x\x07.";
  std::string source = ".define put /immediate code ''8 { &print_c code; }\n";
  for (const char letter : text) {
    source += "put " + std::to_string(letter) + '\n';
  }
  write("a.asb", source);
  EXPECT_EQ(byteyard("run a.asb"), 0);
  EXPECT_THAT(read("stdout"), HasSubstr(text));

  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  ASSERT_EQ(byteyard(std::string("run a.asb >") + ptsname(terminal)), 0);
  std::string shown;
  std::array<char, 1> letter{};
  while (!shown.ends_with('.') && ::read(terminal, letter.data(), 1) == 1) {
    shown += letter[0];
  }
  close(terminal);
  EXPECT_THAT(shown, HasSubstr("\x1B[1mbold"));
  EXPECT_THAT(shown, Not(HasSubstr("\x1B]")));
  EXPECT_THAT(shown, Not(HasSubstr("\x1B\r")));
}

}  // namespace
}  // namespace byteyard::cli
