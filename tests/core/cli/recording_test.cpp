#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

class Recordings : public CommandLine {
 protected:
  void SetUp() override {
    CommandLine::SetUp();
    write("echo.asm", "org #4000\nagain: call #BB06\ncall #BB5A\njr again\n");
  }

  int run(const std::string& options, const std::string& input = "") {
    return byteyard("run --lang basm echo.asm " + options, input);
  }

  std::string refusal_of(const std::string& recording) {
    write("bad.json", recording);
    EXPECT_EQ(run("--replay bad.json"), 2);
    return read("stderr");
  }
};

TEST_F(Recordings, AReplayIsTheSameRun) {
  ASSERT_EQ(run("--frames 40 --record play.json --stats --screenshot played.png", "Hi!"), 0);
  const std::string counts = read("stderr");
  ASSERT_EQ(read("stdout"), "Hi!");
  ASSERT_EQ(run("--replay play.json --stats --screenshot replayed.png", "not this"), 0);
  EXPECT_EQ(read("stdout"), "Hi!");
  EXPECT_EQ(read("stderr"), counts);
  EXPECT_EQ(read("replayed.png"), read("played.png"));
}

TEST_F(Recordings, FramesCutAReplayShortOrCarryItOn) {
  write("play.json", R"({"v": 1, "end": [40, 0, 0],
    "inputs": [[5, 0, 0, "text", 97], [30, 0, 0, "text", 98]]})");
  ASSERT_EQ(run("--replay play.json --frames 20"), 0);
  EXPECT_EQ(read("stdout"), "a");
  ASSERT_EQ(run("--replay play.json --frames 80 --record longer.json", "c"), 0);
  ASSERT_EQ(run("--replay longer.json"), 0);
  EXPECT_EQ(read("stdout"), "abc");
}

TEST_F(Recordings, AnInterruptedRunIsRecorded) {
  write("spin.asm", "org #4000\ncall #BB06\ncall #BB5A\njr $\n");
  shell("echo x | '" EXECUTABLE
        "' run --lang basm spin.asm --record play.json >played & "
        "until [ -s played ]; do sleep 0.01; done; kill $!; wait");
  ASSERT_EQ(byteyard("run --lang basm spin.asm --replay play.json"), 0);
  EXPECT_EQ(read("stdout"), "x");
}

TEST_F(Recordings, ABadOneIsRefusedWithItsFault) {
  EXPECT_THAT(refusal_of("nop"), HasSubstr("cannot replay 'bad.json': it holds no JSON"));
  EXPECT_THAT(refusal_of(R"({"v": 2})"), HasSubstr("version 2"));
  EXPECT_THAT(refusal_of(R"({"v": 1, "inputs": []})"), HasSubstr("no recording"));
  EXPECT_THAT(refusal_of(R"({"v": 1, "end": [1, 0, 0], "inputs": [[0, 0, 0, "text", 1], [0]]})"),
              HasSubstr("input number 2"));
}

TEST_F(Recordings, NoRunIsMadeThatCouldNotBeSaved) {
  EXPECT_EQ(run("--frames 20 --record echo.asm", "a"), 2);
  EXPECT_THAT(read("echo.asm"), HasSubstr("org"));
  EXPECT_EQ(run("--frames 20 --record absent/play.json", "a"), 2);
  EXPECT_EQ(read("stdout"), "");
}

TEST_F(Recordings, ATestInItsOwnFilePlaysAnotherProgram) {
  write("game/main.asm", "org #4000\nld a, FIRST\ncall #BB5A\ninclude \"loop.asm\"\n; => frames 1");
  write("lib/loop.asm", "again: call #BB06\ncall #BB5A\njr again\n");
  const std::string test =
      "; => program main.asm\n; => language basm\n; => define FIRST=62\n; => include ../lib\n"
      "; => at 5 press KeyA=A => at 8 release KeyA => at 12 type \\u{29}\n; => frames 30\n";
  write("game/a.test.asm", test + "; => prints >A)\n");
  EXPECT_EQ(byteyard("test game/a.test.asm"), 0) << read("stdout");
  write("game/a.test.asm", test + "; => prints >a)\n");
  EXPECT_EQ(byteyard("test game/a.test.asm"), 1);
  EXPECT_THAT(read("stdout"), HasSubstr("game/a.test.asm:7:"));
}

TEST_F(Recordings, AMistakeInSuchATestIsLocated) {
  const auto failure_of = [&](const std::string& test) {
    write("basm/a.asm", test);
    EXPECT_EQ(byteyard("test basm/a.asm"), 1);
    return read("stdout");
  };
  EXPECT_THAT(failure_of("; => program absent.asm\n"),
              HasSubstr("a.asm:1:3: error: there is no program 'basm/absent.asm'"));
  EXPECT_THAT(failure_of("ret ; => language forth\n"), HasSubstr("'forth' is not supported"));
  EXPECT_THAT(failure_of("ret ; => press KeyA=ab\n"), HasSubstr("at most one character"));
  EXPECT_THAT(failure_of("ret ; => type \\u{110000}\n"), HasSubstr("the escapes are"));
}

TEST_F(Recordings, TheWordsOfSuchATestStayProseWithinAComment) {
  write("basm/a.asm",
        "nop ; source => program, assembly => machine code => bytes 00\n"
        "; key => program starts\n");
  EXPECT_EQ(byteyard("test basm/a.asm"), 0) << read("stdout");
}

}  // namespace
}  // namespace byteyard::cli
