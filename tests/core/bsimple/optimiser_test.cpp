#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>

#include "tests/core/bsimple/harness.h"
#include "tests/core/bsimple/random_program.h"

namespace byteyard::bsimple {
namespace {

using testing::HasSubstr;
using testing::Not;

// --gtest_random_seed=N tries the Nth batch of programs.
TEST(Optimiser, AgreesWithPlainCodeAndAnEvaluatorOnRandomPrograms) {
  constexpr std::uint32_t batch = 150;
  const std::uint32_t first = batch * static_cast<std::uint32_t>(GTEST_FLAG_GET(random_seed));
  for (std::uint32_t seed = first; seed < first + batch; ++seed) {
    const RandomProgram program = make_random_program(seed);
    SCOPED_TRACE(fmt::format("seed {}\n{}", seed, program.source));
    ASSERT_EQ(Built(program.source, {"no-optimise"}).run(), program.printed);
    ASSERT_EQ(Built(program.source).run(), program.printed);
  }
}

class EachOperator : public testing::TestWithParam<const char*> {};

TEST_P(EachOperator, HoldsAtTheEdgesForVariablesAndConstants) {
  constexpr std::array values = {0,   1,    -1,    2,     -4,     7,      -7,      127,     128,
                                 255, 1000, 65535, 65536, -65281, 999983, 8388607, -8388608};
  const std::string sign = GetParam();
  std::string source = "import \"lib/startup.i\"\nshow(x) { var y;\n";
  for (const int right : values) {
    source += fmt::format(
        "y = {1}; printf(\"%d %d %d\", x {0} y, x {0} {1}, {1} {0} x);"
        "if x {0} {1} {{ putc('t'); }} putc(10);\n",
        sign, right);
  }
  source += "}\nmain() {\n";
  std::string expected;
  for (const int left : values) {
    source += fmt::format("show({});\n", left);
    for (const int right : values) {
      const int result = evaluate_operator(left, sign, right);
      expected += fmt::format("{0} {0} {1}{2}\n", result, evaluate_operator(right, sign, left),
                              result != 0 ? "t" : "");
    }
  }
  EXPECT_EQ(Built(source + "}\n").run(), expected);
}

INSTANTIATE_TEST_SUITE_P(Optimiser, EachOperator,
                         testing::Values("+", "-", "*", "/", "%", "&", "|", "~", "==", "!=", "<",
                                         "<=", ">", ">="));

std::string assembly_of(const std::string& body) {
  const Built built(all_imports + "main(x) {" + body + "}");
  EXPECT_EQ(built.messages, "");
  return built.program.generated.text;
}

TEST(Optimiser, FoldsConstants) {
  EXPECT_THAT(assembly_of("return 6 * 7 + (100 / 3);"), HasSubstr("ld hl, 75\n"));
}

TEST(Optimiser, MultipliesByASmallConstantWithNoCall) {
  EXPECT_THAT(assembly_of("return x * 10;"), Not(HasSubstr("__bs_multiply")));
  EXPECT_THAT(assembly_of("return x * x;"), HasSubstr("__bs_multiply"));
}

TEST(Optimiser, KeepsALoopsCounterInARegister) {
  EXPECT_THAT(assembly_of("while x < 9 { x = x + 1; }"), HasSubstr("inc iy\n"));
}

TEST(Optimiser, LinksOnlyWhatIsUsed) {
  const std::string text = assembly_of("strlen(x);");
  EXPECT_THAT(text, HasSubstr("_strlen:"));
  EXPECT_THAT(text, Not(HasSubstr("_strcpy:")));
  EXPECT_THAT(text, Not(HasSubstr("_printf:")));
}

TEST(Optimiser, ReadsMemoryInEveryRoundOfAWait) {
  EXPECT_EQ(Built(all_imports + R"(main() {
    var clock, start;
    clock = get_mos_vars();
    start = *clock;
    while *clock == start { }
    printn(*clock - start, 10);
  })")
                .run(),
            "2");
}

}  // namespace
}  // namespace byteyard::bsimple
