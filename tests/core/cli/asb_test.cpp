#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST_F(CommandLine, ALinkNamedAsbReadsIncludedFilesFirstAndTheRestInOrder) {
  write("cpu.asb", ".reg a ''8\n.def inc { &add a, a, 1; }");
  write("one.asb", "inc; &print a");
  write("two.asb", ".include_once \"./cpu.asb\"\ninc; &print a");
  EXPECT_EQ(shell("ln -s '" EXECUTABLE "' asb && ./asb one.asb --include cpu.asb two.asb"), 0);
  EXPECT_EQ(read("stdout"), "12");
}

TEST_F(CommandLine, AsbsShortFlagsCombineAndMatchItsLongOnes) {
  write("a.asb", "&print 1");
  EXPECT_EQ(byteyard("asb a.asb -mrstC"), 0);
  const std::string combined = read("stdout");
  EXPECT_THAT(combined, StartsWith("    0: &print 1\n1\n\n=== STATISTICS ===\n"));
  EXPECT_THAT(combined, HasSubstr("VALUES ===\n\n=== MEMORY VALUES ===\n(no memory configured)\n"));
  EXPECT_EQ(byteyard("asb --trace --statistics --registers --memory --no-color a.asb"), 0);
  EXPECT_EQ(read("stdout"), combined);
}

TEST_F(CommandLine, AsbTellsAFaultFromAWrongCommandLine) {
  write("a.asb", ".reg a ''8\n&read_char a\n&assert a == 65");
  EXPECT_EQ(byteyard("asb a.asb", "A"), 0);
  EXPECT_EQ(byteyard("asb a.asb", "B"), 1);
  EXPECT_THAT(read("stderr"), StartsWith("a.asb:3:1: error: assertion failed: a == 65"));
  for (const char* arguments : {"asb", "asb absent.asb", "asb a.asb -x", "asb a.asb -i"}) {
    EXPECT_EQ(byteyard(arguments), 2) << arguments;
  }
}

}  // namespace
}  // namespace byteyard::cli
