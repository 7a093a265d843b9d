// What a source does outside its own folder.
#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

// The source's folder is `p`. In it, `up` and `link` lead out.
class Outside : public CommandLine {
 protected:
  void SetUp() override {
    CommandLine::SetUp();
    write("victim", "keep");
    write("p/own", "own");
    ASSERT_EQ(shell("ln -s .. p/up && ln -s ../victim p/link && ln -s ../new p/dangling"), 0);
  }

  int inside(const std::string& arguments) {
    return shell("cd p && '" EXECUTABLE "' " + arguments);
  }
};

TEST_F(Outside, EachChangeIsNamed) {
  write("p/a.bass",
        "output \"../made\", create\ndb 1\noutput \"own\", create\ndelete \"../victim\"");
  EXPECT_EQ(inside("build a.bass"), 0);
  EXPECT_EQ(read("stderr"),
            "byteyard: note: the source writes '../made', outside its folder\n"
            "byteyard: note: the source deletes '../victim', outside its folder\n");
  EXPECT_EQ(read("made"), "\x01");
}

TEST_F(Outside, ConfineRefusesEveryChange) {
  for (const std::string path : {"../victim", "up/victim", "link", "dangling"}) {
    write("p/a.z80", " nop\n save \"own\", 0, 1\n save \"" + path + "\", 0, 1\n");
    EXPECT_EQ(inside("build a.z80 --confine"), 1) << path;
    EXPECT_THAT(read("stderr"), HasSubstr("refuses to change '" + path));
  }
  write("p/a.bass", "db 1\ndelete \"../victim\"");
  EXPECT_EQ(inside("build a.bass --confine"), 1);
  EXPECT_EQ(read("victim"), "keep");
  EXPECT_EQ(read("p/own"), "own");
  EXPECT_FALSE(exists("new"));
}

TEST_F(Outside, ConfineRefusesToReadWhatWasNotNamed) {
  for (const std::string path : {"../victim", "../VICTIM", "up/victim", "link"}) {
    write("p/a.z80", " incbin \"" + path + "\" ; => bytes 6B 65 65 70\n");
    for (const std::string command : {"build", "test", "link"}) {
      EXPECT_EQ(inside(command + " a.z80 --confine"), 1) << command << ' ' << path;
    }
    EXPECT_THAT(read("stderr"), HasSubstr("--confine refuses"));
  }
  write("p/a.z80", " incbin \"victim\"\n incbin \"own\"\n");
  EXPECT_EQ(inside("build a.z80 --confine -I .. -o ../out"), 0);
  EXPECT_EQ(read("out"), "keepown");
}

TEST_F(Outside, AConfinedProgramHasItsOwnFolderForItsCard) {
  write("p/a.bs", agon_imports + R"(main() { fputs(fopen("victim", "w"), "new"); })");
  EXPECT_EQ(byteyard("run p/a.bs --confine"), 0);
  EXPECT_EQ(read("victim"), "keep");
  EXPECT_EQ(read("p/victim"), "new");
}

TEST_F(Outside, LinkNamesWhatItPacked) {
  write("p/a.z80", " incbin \"../victim\"\n incbin \"own\"\n");
  EXPECT_EQ(inside("link a.z80"), 0);
  EXPECT_EQ(read("stderr"),
            "byteyard: note: the link holds '../victim', from outside the source's folder\n");
}

}  // namespace
}  // namespace byteyard::cli
