#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/emu/asb/support.h"

namespace byteyard::asb_test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Diagnostic fault_of(const std::string& source) {
  auto run = start(source);
  for (int frame = 0; frame < 100 && run.is_alive(); ++frame) {
    run.machine().run_frame();
  }
  return run.fault().value();
}

// The place itself, then each caller.
std::vector<int> lines_of(const Diagnostic& diagnostic) {
  std::vector<int> lines = {diagnostic.location.value().line};
  for (const Note& note : diagnostic.notes) {
    lines.push_back(note.location.value().line);
  }
  return lines;
}

TEST(AsbMessages, AFailedAssertionNamesTheLineAndTheChain) {
  const Diagnostic fault = fault_of(R"(.def &check /reg n''8 { &assert n < 5, "too great"; }
    .def push /imm n''8 { &check n; }
    push 4
    push 9)");
  EXPECT_EQ(fault.message,
            "assertion failed: too great (it compared 9 with 5); in &check, called by push");
  EXPECT_THAT(lines_of(fault), ElementsAre(1, 2, 4));
}

TEST(AsbMessages, ALengthMismatchNamesTheLineAndTheChain) {
  const Diagnostic fault = fault_of(R"(.reg a ''8; .reg b ''9
    .def &copy /reg r''>=1 { &mov a, r; }
    .def load /reg r''>=1 { &copy r; }
    load a
    load b)");
  EXPECT_EQ(fault.message,
            "length mismatch in &mov: the destination has 8 bits and the source has 9 bits; in "
            "&copy, called by load");
  EXPECT_THAT(lines_of(fault), ElementsAre(2, 3, 5));
}

TEST(AsbMessages, EndlessRecursionNamesTheLineAndEachCommandOnce) {
  const Diagnostic fault = fault_of(R"(.def ping { pong; }
    .def pong { ping; }
    .def serve { ping; }
    serve)");
  EXPECT_THAT(fault.message, HasSubstr("endless recursion"));
  EXPECT_THAT(fault.message, HasSubstr("; in pong, called by ping, called by serve"));
  EXPECT_THAT(lines_of(fault), ElementsAre(2, 1, 3, 4));
}

TEST(AsbMessages, ALongChainStillEndsAtTheProgramsLine) {
  std::string source = ".reg a ''8; .def f0 { &div a, a, a; }\n";
  for (int level = 1; level <= 30; ++level) {
    source += fmt::format(".def f{} {{ f{}; }}\n", level, level - 1);
  }
  EXPECT_THAT(lines_of(fault_of(source + "f30")), ElementsAre(1, 2, 3, 4, 5, 6, 7, 32));
}

TEST(AsbMessages, WhenNoOverloadFitsEachCandidateSaysWhy) {
  const Build result = build_source(R"(.reg a ''8
    .def put /reg r''16, /imm v''16 {}
    .def put /reg r''8 .group index, /imm v''16 {}
    .def put /reg r''8, /imm v''8 {}
    .def put /reg r''8, /reg s''8 {}
    .def put /reg r''8 = /imm v''16 {}
    .def put /reg r''8 {}
    put a, 300)");
  ASSERT_EQ(result.diagnostics.size(), 1);
  const Diagnostic& error = result.diagnostics.front();
  EXPECT_THAT(lines_of(error), ElementsAre(8, 2, 3, 4, 5, 6, 7));
  std::vector<std::string> reasons;
  reasons.reserve(error.notes.size());
  for (const Note& note : error.notes) {
    reasons.push_back(note.message);
  }
  EXPECT_THAT(
      reasons,
      ElementsAre("put /register''16 , /immediate''16: argument 1, 'a', has 8 bits, not 16 bits",
                  HasSubstr("is not in the group 'index'"), HasSubstr("needs 9 bits"),
                  HasSubstr("is not a register"), HasSubstr("command symbols differ"),
                  HasSubstr("takes 1 argument, not 2")));
}

}  // namespace
}  // namespace byteyard::asb_test
