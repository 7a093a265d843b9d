#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/emu/asb/support.h"

namespace byteyard::asb_test {
namespace {

using emu::Activity;
using emu::Pixel;
using testing::ElementsAre;

const std::string basics =
    ".reg a ''8; .def jmp /label l { &set_pc l; }; .def inc { &add a, a, 1; }\n";
const std::string poke = ".def poke /imm p''8, /imm v''8 { &mov @p, v; }\n";

std::vector<std::string> describe(const std::vector<emu::Register>& list) {
  std::vector<std::string> texts;
  texts.reserve(list.size());
  for (const emu::Register& shown : list) {
    texts.push_back(shown.name + "=" +
                    (shown.digits.empty() ? std::to_string(shown.value) : shown.digits));
  }
  return texts;
}

std::vector<Pixel> pixels_of(Run& run) {
  const std::span<const Pixel> pixels = run.machine().picture().pixels;
  return {pixels.begin(), pixels.end()};
}

TEST(AsbMachine, AStepIsOneCommandOfTheProgram) {
  auto run = start(basics + ".def twice { inc; inc; }\ntwice\n&print a\n");
  EXPECT_EQ(run.location()->line, 3);
  run.step(1);
  EXPECT_EQ(run.location()->line, 4);
  run.step(1);
  EXPECT_EQ(run.machine().take_text(), "2");
  EXPECT_EQ(run.machine().counters().instructions, 2);
  EXPECT_EQ(run.machine().activity(), Activity::ended);
  EXPECT_FALSE(run.location());
}

TEST(AsbMachine, ShowsTheRegistersAndMemoryOfTheSource) {
  auto run = start(R"(.pc ''8; .memory .word ''8 .address ''72
    .reg a ''8; .reg_alias acc, a; .reg wide ''72
    .virt_reg v ''8 .store ''8 .get {} .set { &mov store, in; }
    .def fill { &mov a, 7; &mov v, 9; &mov wide, -1; &mov @wide, 1; &mov wide'71:8, 0; &mov @wide, 2; }
    fill)");
  const std::vector<Pixel> before = pixels_of(run);
  run.step(1);
  EXPECT_THAT(describe(run.machine().registers()),
              ElementsAre(".pc=1", "a (acc)=7", "wide=0000000000000000ff", "v.store=9"));
  EXPECT_THAT(describe(run.machine().words(9)),
              ElementsAre("0x0000000000000000ff=2", "0xffffffffffffffffff=1"));
  EXPECT_EQ(run.machine().words(1).size(), 1);
  EXPECT_NE(pixels_of(run), before);
}

TEST(AsbMachine, AFrameEndsEvenIfABodyNeverDoes) {
  auto run = start(".def spin { again: &jump again; }\nspin");
  run.machine().run_frame();
  EXPECT_EQ(run.machine().counters().frames, 1);
  EXPECT_EQ(run.machine().activity(), Activity::running);
}

TEST(AsbMachine, WaitingForAFrameRunsALoopOnceInEach) {
  auto run = start(basics + "top: inc; &print a; &wait_frame; jmp top");
  for (int frame = 0; frame < 3; ++frame) {
    run.machine().run_frame();
  }
  EXPECT_EQ(run.machine().take_text(), "123");
}

TEST(AsbMachine, WaitingForAFrameIsOneStepToItsEnd) {
  auto run = start("&wait_frame\n&print 1");
  run.step(1);
  EXPECT_EQ(run.location()->line, 2);
  EXPECT_EQ(run.machine().counters().frames, 1);
  EXPECT_EQ(run.machine().take_text(), "");
}

TEST(AsbMachine, TheScreenShowsMemory) {
  const std::string machine = ".memory .word ''8 .address ''8\n" + poke;
  auto indexed = start(machine +
                       ".screen .width 3 .height 1 .address 16 .palette 0x102030, 0xFF8000\n"
                       "poke 17, 1; poke 18, 2");
  indexed.step(2);
  EXPECT_THAT(pixels_of(indexed),
              ElementsAre(Pixel{16, 32, 48}, Pixel{255, 128, 0}, Pixel{16, 32, 48}));
  auto direct =
      start(machine + ".screen .width 1 .height 2\npoke 0, 0b111_000_00; poke 1, 0b000_111_11");
  direct.step(2);
  EXPECT_THAT(pixels_of(direct), ElementsAre(Pixel{255, 0, 0}, Pixel{0, 255, 255}));
}

TEST(AsbMachine, AKeyIsSeenWhileHeldAndForAFrameIfTapped) {
  auto run = start(basics + "top: &get_key a, \"KeyA\"; &print a; &wait_frame; jmp top");
  run.press("KeyB", "b");
  run.machine().run_frame();
  run.press("KeyA", "a");
  run.machine().run_frame();
  run.machine().run_frame();
  run.release("KeyA");
  run.machine().run_frame();
  run.press("KeyA", "a");
  run.release("KeyA");
  run.machine().run_frame();
  run.machine().run_frame();
  EXPECT_EQ(run.machine().take_text(), "011010");
}

TEST(AsbMachine, ReadingWaitsForACharacterAndPollingDoesNot) {
  auto run = start(
      ".reg c ''21; &poll_char c; &print c; &read_char c; &print_c c; &poll_char c; &print c");
  run.machine().run_frame();
  EXPECT_EQ(run.machine().activity(), Activity::waiting);
  run.type("€A");
  run.machine().run_frame();
  EXPECT_EQ(run.machine().take_text(), "0€65");
}

TEST(AsbMachine, ARestoredSnapshotRunsAsBefore) {
  auto run = start(".memory .word ''8 .address ''8\n" + basics + R"(
    .def &down /reg n ''8 {
      .var m ''8; &mov m, @n; &add m, m, n; &mov @n, m; &print m; &wait_frame
      &add m, n, 1; &and m, m, 3; &down m
    }
    .def go { &down a; }
    go)");
  const auto play = [&] {
    for (int frame = 0; frame < 6; ++frame) {
      run.machine().run_frame();
    }
    return run.machine().take_text();
  };
  EXPECT_EQ(play(), "012302");
  const emu::Snapshot snapshot = run.machine().save();
  EXPECT_EQ(play(), "460369");
  run.machine().restore(snapshot);
  EXPECT_EQ(play(), "460369");
}

TEST(AsbMachine, BodiesThatMultiplyAreCalledAndNotExpanded) {
  std::string source = ".reg n ''32\n.def f0 /reg r''32 { &add r, r, 1; }\n";
  for (int level = 1; level <= 60; ++level) {
    source += fmt::format(".def f{0} /reg r''32 {{ f{1} r; f{1} r; }}\n", level, level - 1);
  }
  EXPECT_EQ(output_of(source + "f18 n; &print n; &halt; f60 n"), "262144");
}

TEST(AsbMachine, PrintsTheOriginalsTraceAndReports) {
  EXPECT_EQ(output_of(".memory .word ''8 .address ''8\n.reg b ''12; .reg_alias c, b\n"
                      ".virt_reg a ''4 .get { &mov out, 7; } .set {}\n" +
                          poke + "poke 1,  20 // a comment\n&print a\npoke 0, 3",
                      {"trace", "statistics", "registers", "memory"}),
            "    0: poke 1,  20\n    1: &print a\n7\n    2: poke 0, 3\n"
            "\n=== STATISTICS ===\n"
            "Command                           \tExecuted\n"
            "&print /register''<=8192          \t1\n"
            "poke /immediate''8 , /immediate''8\t2\n"
            "\n=== REGISTER VALUES ===\na    \t7\t(0x7)\nb (c)\t0\t(0x000)\n"
            "\n=== MEMORY VALUES ===\n0x00\t3\t(0x03)\n0x01\t20\t(0x14)\n");
}

}  // namespace
}  // namespace byteyard::asb_test
