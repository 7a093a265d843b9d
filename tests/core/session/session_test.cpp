#include "core/session/session.h"

#include <gtest/gtest.h>

#include "core/project/guess.h"
#include "core/testing/trial.h"

namespace byteyard {
namespace {

TEST(Session, AFailedBuildKeepsTheLastGoodOneButIsWhatTheEditorAsks) {
  Session session;
  session.files().write("main", "org #4000\nld a, 'A' : call #BB5A : ret");
  ASSERT_TRUE(session.build("basm", {.main = "main", .is_for_editor = true}, "").executable);
  session.files().write("main", "newer: ld a,");
  EXPECT_FALSE(session.build("basm", {.main = "main", .is_for_editor = true}, "").executable);
  EXPECT_EQ(session.assistant()->outline("main").at(0).name, "newer");
  session.start();
  session.run()->run_frame();
  EXPECT_EQ(session.output().text, "A");
}

TEST(Session, AFileThatIsRewrittenIsHeldOnceUntilItIsTaken) {
  Session session;
  session.files().write("main", R"(import "lib/startup.i"
    import "lib/files.i"
    main() { var f; while 1 { f = fopen("log", "a"); fputs(f, "more"); fclose(f); } })");
  ASSERT_TRUE(session.build("bsimple", {.main = "main"}, "").executable);
  session.start();
  for (int frame = 0; frame < 3; ++frame) {
    session.run()->run_frame();
    EXPECT_EQ(session.output().storage_changes.size(), 1U);
  }
}

TEST(Session, EveryMachineHasTheProcessorsThatItIsListedWith) {
  for (const MachineKind& kind : contents().machines) {
    EXPECT_EQ(kind.make()->processors().size(), kind.processors.size()) << kind.info.id;
  }
}

TEST(Trial, GoesAFewFramesAtATime) {
  const std::string source = "org #4000\nstay: jr stay ; => frames 10 => holds a == 256";
  const auto files = std::make_shared<MemoryFiles>();
  files->write("main", source);
  const testing::Test test{
      .language = "basm",
      .options = {.main = "main"},
      .files = files,
      .expectations = testing::read_expectations(source, find_language("basm")->syntax())};
  testing::Trial trial(test);
  EXPECT_TRUE(trial.advance(4));
  EXPECT_TRUE(trial.advance(4));
  EXPECT_EQ(trial.frames(), 8U);
  EXPECT_FALSE(trial.advance(4));
  EXPECT_EQ(trial.frames(), 10U);
  EXPECT_EQ(trial.take_outcome().failures.size(), 1U);
}

project::Guess guess(std::initializer_list<std::pair<const char*, std::string>> contents) {
  MemoryFiles files;
  for (const auto& [path, text] : contents) {
    files.write(path, text);
  }
  return project::guess_project(files, "Game").value_or(project::Guess());
}

TEST(Guess, TakesTheSourceThatNoOtherNames) {
  const project::Guess found =
      guess({{"a.asm", "; a long part\n call #BB5A\n ret"}, {"src/b.asm", "include \"../A.asm\""}});
  EXPECT_EQ(found.main, "src/b.asm");
  EXPECT_EQ(found.language, "basm");
}

TEST(Guess, PrefersMainOrTheProjectsNameThenTheShallowestThenTheLongest) {
  EXPECT_EQ(guess({{"a.b", "PRN longer"}, {"src/game.b", "PRN a"}}).main, "src/game.b");
  EXPECT_EQ(guess({{"a/a.b", "PRN longer"}, {"b.b", "PRN a"}}).main, "b.b");
  EXPECT_EQ(guess({{"a.b", "PRN a"}, {"b.b", "PRN longer"}}).main, "b.b");
}

TEST(Guess, PassesOverACartridgesSoundHalf) {
  EXPECT_EQ(guess({{"sound.asm", "arch snes.smp\noutput \"s.spc\", create\nnop\nnop\nnop\n"},
                   {"s.spc", "x"},
                   {"test.asm", "arch snes.cpu\nnop\ninsert \"s.spc\"\n"}})
                .main,
            "test.asm");
}

TEST(Guess, FallsBackOnABuiltFileThenOnAnyText) {
  EXPECT_EQ(guess({{"a.txt", "words"}, {"b.sfc", "rom"}}).language, "bass");
  const project::Guess text = guess({{"a.dat", std::string(3, '\0')}, {"b.txt", "words"}});
  EXPECT_EQ(text.main, "b.txt");
  EXPECT_FALSE(text.is_language_sure);
  EXPECT_EQ(guess({{"a.dat", std::string(3, '\0')}}).main, "");
}

}  // namespace
}  // namespace byteyard
