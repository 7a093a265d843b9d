#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/core/bsimple/harness.h"

namespace byteyard::bsimple {
namespace {

using testing::HasSubstr;

const std::string startup = "import \"lib/startup.i\"\n";

std::string repeated(const std::string& text, int count) {
  std::string result;
  for (; count > 0; --count) {
    result += text;
  }
  return result;
}

Location place_of(const Built& built, const std::string& symbol, int offset = 0) {
  for (const Symbol& known : built.program.symbols) {
    if (known.name == symbol) {
      const auto address = static_cast<emu::Address>(known.value + offset);
      return built.sources.locate(built.program.source_map.origin_of(address).value().span);
    }
  }
  ADD_FAILURE() << "no symbol " << symbol;
  return {};
}

TEST(Build, MapsBytesToTheLinesOfBSimpleAssemblyAndTheLibrary) {
  const Built built(startup + "import \"mine.i\"\nmain() {\n  putc(mine());\n}\n", {},
                    {{"mine.i", "; A comment.\n_mine: ret\n"}});
  EXPECT_EQ(place_of(built, "_main").path, "main.bs");
  EXPECT_EQ(place_of(built, "_main").line, 4);
  EXPECT_EQ(place_of(built, "_mine").path, "mine.i");
  EXPECT_EQ(place_of(built, "_mine").line, 2);
  EXPECT_EQ(place_of(built, "_putc").path, "<library>/core.i");
}

TEST(Build, GivesEachGeneratedLineItsOrigin) {
  const Built built(startup + "main() {\n  putc(65);\n}\n");
  const GeneratedSource& generated = built.program.generated;
  const auto lines_in = [](const std::string& text) {
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
  };
  ASSERT_EQ(lines_in(generated.text), generated.line_origins.size());
  const std::size_t line = lines_in(generated.text.substr(0, generated.text.find("call _putc")));
  EXPECT_EQ(built.sources.text_of(generated.line_origins[line]), "putc(65)");
}

TEST(Build, ReportsAnErrorInAssemblyWithTheImportThatLedThere) {
  const Built built(startup + "import \"mine.i\"\nmain() { }\n", {}, {{"mine.i", "\n  jump hl\n"}});
  ASSERT_EQ(built.errors.size(), 1U);
  EXPECT_THAT(built.messages, HasSubstr("mine.i:2:3: error"));
  EXPECT_THAT(built.messages, HasSubstr("main.bs:2:8: note"));
}

TEST(Build, ReportsAClashWithAssemblyOnTheBSimpleLine) {
  const Built built(startup + "import \"mine.i\"\nmain() { }\n", {}, {{"mine.i", "_main: ret\n"}});
  EXPECT_THAT(built.messages, HasSubstr("main.bs:3:1: error"));
}

TEST(Build, ReportsAnErrorInAnIncludeWithItsChain) {
  const Built built("include \"part.bs\"\n", {}, {{"part.bs", "f() { return nothing; }\n"}});
  EXPECT_THAT(built.messages, HasSubstr("part.bs:1:14: error: unknown variable 'nothing'"));
  EXPECT_THAT(built.messages, HasSubstr("main.bs:1:9: note: included here"));
}

TEST(Build, ReadsAFileThatIncludesItselfOnce) {
  EXPECT_EQ(Built(startup + "include \"main.bs\"\nmain() { putc('a'); }").run(), "a");
}

TEST(Build, PrefersTheProjectsOwnCopyOfALibraryFile) {
  const Built built(startup + "import \"lib/stdlib.i\"\nmain() { printn(strlen(\"\"), 10); }", {},
                    {{"lib/stdlib.i", "_strlen: ld hl, 99\n ret\n"}});
  EXPECT_EQ(built.run(), "99");
}

TEST(Build, LinksWhatOnlyANestedAssemblyFileUses) {
  const Built built(startup + "import \"a.i\"\nmain() { shout(\"hi\"); }", {},
                    {{"a.i", " .include \"b.i\"\n"}, {"b.i", "_shout: jp _puts\n"}});
  EXPECT_EQ(built.run(), "hi");
}

TEST(Build, CompilesAPartAloneForAProgramToImport) {
  const Built part("show(x) { printf(\"<%d>\", x * x); }", {"assembly-only"});
  const Built built(startup + "import \"part.s\"\nmain(n) { show(n * n + 7); puts(\"!\"); }", {},
                    {{"part.s", part.program.generated.text}});
  EXPECT_EQ(built.run(), "<49>!");
}

TEST(Build, SaysThatAProgramWithNoStartUpCodeCannotRun) {
  EXPECT_THAT(Built("main() { }").program.why_it_cannot_run, HasSubstr("startup.i"));
  EXPECT_EQ(Built(startup + "main() { }").program.why_it_cannot_run, "");
}

TEST(Limits, RefusesDeepNestingOfEveryKind) {
  for (const char* opening : {"(", "-", "*", "f(", "[a -> ", "[", "1; if 1 { a = "}) {
    EXPECT_THAT(Built("main(a) { a = " + repeated(opening, 50000)).messages,
                HasSubstr("nest over 200 deep"))
        << opening;
  }
}

TEST(Limits, TakesNestingJustInsideTheLimit) {
  const std::string index = repeated("[a -> ", 190) + "0" + repeated("]", 190);
  EXPECT_EQ(Built(startup + "main(a) { printn(" + index + ", 10); }").run(), "0");
}

TEST(Limits, TakesLongChainsOfOperatorsAndOfElses) {
  const Built built(startup + "main(a) { a = 1; if 0 { }" + repeated(" else if a == 0 { }", 3000) +
                    " else { printn(a" + repeated(" + a", 20000) + ", 10); } }");
  EXPECT_EQ(built.run(), "20001");
}

TEST(Limits, RefusesTooMuchTextAndTooManyGlobals) {
  EXPECT_THAT(Built(std::string(3 << 20, '\n')).messages, HasSubstr("at most 2 MiB"));
  EXPECT_THAT(Built("var a[100000], b[100000];").messages, HasSubstr("globals may take at most"));
}

}  // namespace
}  // namespace byteyard::bsimple
