#include "tests/core/cli/background.h"

namespace byteyard::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Watching : public Background {
 protected:
  std::string next_round() { return lines_until("waiting for a save"); }
};

TEST_F(Watching, BuildFollowsEachFileThatItReads) {
  write("main.asm", "include \"part.asm\"\nincbin \"data.bin\"\n");
  write("part.asm", "db 65\n");
  write("data.bin", "x");
  launch("build --lang basm main.asm -o out.bin --watch");
  ASSERT_THAT(next_round(), HasSubstr("succeeded"));
  EXPECT_EQ(read("out.bin"), "Ax");

  save_by_renaming("part.asm", "db 66\n");
  next_round();
  EXPECT_EQ(read("out.bin"), "Bx");

  // In place, with the size and the date that it had.
  const fs::file_time_type date = fs::last_write_time(path_of("data.bin"));
  std::fstream(path_of("data.bin")) << 'y';
  fs::last_write_time(path_of("data.bin"), date);
  next_round();
  EXPECT_EQ(read("out.bin"), "By");
}

TEST_F(Watching, BuildWaitsForAFileThatItMissed) {
  write("main.asm", "include \"lib/part.asm\"\n");
  launch("build --lang basm main.asm -o out.bin --watch");
  ASSERT_THAT(next_round(), AllOf(HasSubstr("cannot find"), HasSubstr("failed")));
  save_by_renaming("LIB/Part.asm", "db 65\n");
  EXPECT_THAT(next_round(), HasSubstr("succeeded"));
  EXPECT_EQ(read("out.bin"), "A");
}

TEST_F(Watching, BuildOutlivesItsMainFile) {
  write("main.asm", "db 65\n");
  launch("build --lang basm main.asm -o out.bin --watch");
  next_round();
  fs::remove(path_of("main.asm"));
  EXPECT_THAT(next_round(), AllOf(HasSubstr("cannot read 'main.asm'"), HasSubstr("failed")));
  EXPECT_EQ(read("out.bin"), "A");
  save_by_renaming("main.asm", "db 66\n");
  next_round();
  EXPECT_EQ(read("out.bin"), "B");
}

TEST_F(Watching, BuildIsNotSetOffByWhatItWrites) {
  write("main.asm", "incbin \"out.bin\"\ndb 65\n");
  write("out.bin", "x");
  launch("build --lang basm main.asm -o out.bin --watch");
  next_round();
  // A needless round would have time to add a letter.
  usleep(200'000);
  save_by_renaming("main.asm", "incbin \"out.bin\"\ndb 66\n");
  next_round();
  EXPECT_EQ(read("out.bin"), "xAB");
}

TEST_F(Watching, TestFollowsIncludesAndFindsNewTests) {
  write("basm/a.asm", "include \"../value.txt\" ; => bytes 01\n");
  write("value.txt", "db 1\n");
  launch("test basm --watch --junit basm/report.xml");
  EXPECT_THAT(next_round(), HasSubstr("1 passed, 0 failed"));
  save_by_renaming("value.txt", "db 2\n");
  EXPECT_THAT(next_round(), HasSubstr("0 passed, 1 failed"));
  save_by_renaming("basm/more/b.asm", "nop ; => bytes 00\n");
  EXPECT_THAT(next_round(), HasSubstr("1 passed, 1 failed"));
}

TEST_F(Watching, AWrongCommandLineEndsIt) {
  EXPECT_EQ(byteyard("build absent.asm --watch"), 2);
  EXPECT_EQ(byteyard("test absent.asm --watch"), 2);
  EXPECT_EQ(byteyard("build '#p=abc' --watch"), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("nothing to watch"));
}

}  // namespace
}  // namespace byteyard::cli
