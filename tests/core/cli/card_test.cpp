#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

// The Agon's card is the folder `card`, and the file that it must not reach lies beside that.
class Card : public CommandLine {
 protected:
  void SetUp() override {
    CommandLine::SetUp();
    write("secret.txt", "outside");
    write("card/note.txt", "inside");
    ASSERT_EQ(shell("ln -s ../secret.txt card/link.txt && ln -s .. card/up && "
                    "ln -s ../new.txt card/dangling.txt"),
              0);
  }

  // Runs a star command, and gives what it printed.
  std::string command(const std::string& text) {
    write("card/a.s", " ld hl, text\n ld a, $10\n rst.lil $08\n ret\ntext: asciz \"" + text + "\"");
    shell("cd card && '" EXECUTABLE "' run a.s");
    return read("stdout");
  }

  std::vector<std::string> ways_out() {
    shell("printf %s \"$PWD\"");
    return {"../", "/../", read("stdout") + "/", "up/"};
  }
};

TEST_F(Card, AProgramReadsAndWritesTheCurrentFolder) {
  EXPECT_THAT(command("type NOTE.TXT"), HasSubstr("inside"));
  command("copy note.txt other.txt");
  EXPECT_EQ(read("card/other.txt"), "inside");
  command("delete note.txt");
  EXPECT_FALSE(exists("card/note.txt"));
}

TEST_F(Card, AnOpenFileIsNotLeftEmpty) {
  const std::string opens = agon_imports + R"(main() { var f; f = fopen("note.txt", "w");)";
  write("card/a.bs", opens + "while 1 {} }");
  shell("cd card && '" EXECUTABLE "' run a.bs --frames 5");
  EXPECT_EQ(read("card/note.txt"), "inside");
  write("card/a.bs", opens + R"(fputs(f, "new"); while 1 {} })");
  shell("cd card && '" EXECUTABLE "' run a.bs --frames 5");
  EXPECT_EQ(read("card/note.txt"), "new");
}

TEST_F(Card, ASignalWritesAnOpenFileOut) {
  write("card/a.bs",
        agon_imports +
            R"(main() { fputs(fopen("note.txt", "w"), "new"); puts("ready\n"); while 1 {} })");
  shell("cd card && mkfifo ../pipe && { '" EXECUTABLE
        "' run a.bs >../pipe & } && "
        "{ read line; kill $!; wait $!; echo $?; } <../pipe");
  EXPECT_EQ(read("stdout"), "143\n");
  EXPECT_EQ(read("card/note.txt"), "new");
}

TEST_F(Card, NothingOutsideCanBeRead) {
  for (const std::string& way : ways_out()) {
    EXPECT_THAT(command("type " + way + "secret.txt"), Not(HasSubstr("outside"))) << way;
  }
  EXPECT_THAT(command("type link.txt"), Not(HasSubstr("outside")));
}

TEST_F(Card, NothingOutsideCanBeChanged) {
  for (const std::string& way : ways_out()) {
    command("copy note.txt " + way + "new.txt");
    command("mkdir " + way + "folder");
    command("delete " + way + "secret.txt");
  }
  command("copy note.txt dangling.txt");
  command("copy note.txt link.txt");
  EXPECT_EQ(read("secret.txt"), "outside");
  EXPECT_FALSE(exists("new.txt"));
  EXPECT_FALSE(exists("folder"));
}

}  // namespace
}  // namespace byteyard::cli
