#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/source/diagnostics.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string decoded(const std::string& bytes) {
  return decode_text(Bytes(bytes.begin(), bytes.end()));
}

TEST(Text, EveryKindOfLineEndBecomesANewline) {
  EXPECT_EQ(decoded("a\r\nb\rc\n\r\n"), "a\nb\nc\n\n");
}

TEST(Text, MarksAndPaddingAreDropped) {
  EXPECT_EQ(decoded("\xEF\xBB\xBFnop\n\x1A\x1A"), "nop\n");
  EXPECT_EQ(decoded("'\x1A'\n"), "'\x1A'\n");
}

TEST(Text, Utf16BecomesUtf8) {
  EXPECT_EQ(decoded("\xFF\xFEx\0\xA3\0\x3D\xD8\x00\xDE"s), "x£😀");
  EXPECT_EQ(decoded("\xFE\xFF\0x\0\r\0\n"s), "x\n");
}

TEST(Text, OtherBytesAreKeptAndShownAsLatin1) {
  EXPECT_EQ(decoded("caf\xE9"), "caf\xE9");
  EXPECT_EQ(printable("caf\xE9 é"), "café é");
}

TEST(Text, ControlCharactersCannotReachATerminal) {
  EXPECT_EQ(printable("\x1B[2J\t\n"), "�[2J\t\n");
}

TEST(Path, IsMadeNormal) {
  EXPECT_EQ(normal_path("./a\\b//../c.asm"), "a/c.asm");
  EXPECT_EQ(normal_path("../../a"), "../../a");
  EXPECT_EQ(join_path("src/", "../lib/a"), "lib/a");
  EXPECT_EQ(join_path("src", "/a"), "/a");
  EXPECT_EQ(extension_of("v1.2/MAIN.ASM"), ".asm");
  EXPECT_EQ(extension_of("v1.2/main"), "");
}

TEST(Files, AFolderIsNoFile) {
  EXPECT_FALSE(DiskFiles().read("."));
  EXPECT_TRUE(DiskFiles().read("CMakeLists.txt"));
}

class Messages : public testing::Test {
 protected:
  SourceSet sources;
  const SourceFile& main = sources.add("main.asm", "one\n\té two\n");
  const SourceFile& other = sources.add("other.asm", "three");
  Diagnostics diagnostics{sources};
};

TEST_F(Messages, ColumnsCountCharactersAndTheCaretKeepsTabs) {
  diagnostics.error({main.span(8, 11)}, "wrong");
  EXPECT_EQ(render(diagnostics.sorted().at(0)),
            "main.asm:2:4: error: wrong\n"
            "    2 | \té two\n"
            "      | \t  ^~~\n");
}

TEST_F(Messages, TheEndOfAFileBelongsToIt) {
  EXPECT_EQ(sources.locate(main.span(main.text.size(), main.text.size())).path, "main.asm");
  EXPECT_EQ(sources.locate(other.span(0, 0)).path, "other.asm");
}

TEST_F(Messages, ALongChainShowsItsTwoEnds) {
  ExpansionId link = sources.add_expansion({"outermost", {main.span(0, 3)}});
  for (int count = 0; count < 99; ++count) {
    link = sources.add_expansion({"inner", {other.span(0, 5), link}});
  }
  diagnostics.error({other.span(0, 5), link}, "deep");
  const std::vector<Note> notes = diagnostics.sorted().at(0).notes;
  ASSERT_EQ(notes.size(), 9U);
  EXPECT_EQ(notes[6].message, "and 92 more");
  EXPECT_EQ(notes[8].message, "outermost");
}

TEST_F(Messages, APlaceIsReportedOnceAndInSourceOrder) {
  diagnostics.error({other.span(0, 1)}, "second");
  diagnostics.warning({main.span(0, 1)}, "first");
  diagnostics.error({other.span(0, 1)}, "again");
  const std::vector<Diagnostic> all = diagnostics.sorted();
  ASSERT_EQ(all.size(), 2U);
  EXPECT_EQ(all[0].message, "first");
  EXPECT_EQ(all[1].message, "second");
}

TEST_F(Messages, AFloodIsCutShortButAFatalErrorGetsThrough) {
  const SourceFile& long_file = sources.add("long.asm", std::string(500, 'x'));
  for (std::size_t offset = 0; offset < 500; ++offset) {
    diagnostics.error({long_file.span(offset, offset + 1)}, "wrong");
  }
  diagnostics.fatal({main.span(0, 1)}, "stopped");
  const std::vector<Diagnostic> all = diagnostics.sorted();
  ASSERT_EQ(all.size(), Diagnostics::most_of_a_kind + 2);
  EXPECT_THAT(all[all.size() - 2].message, HasSubstr("more than 100 errors"));
  EXPECT_EQ(all.back().message, "stopped");
}

}  // namespace
}  // namespace byteyard
