// What a bass build yields besides its bytes. The language itself is tested in ../lang/bass.

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/lang/bass/architectures/bundled.h"
#include "core/lang/bass/assembler/passes.h"
#include "core/lang/bass/language.h"

namespace byteyard::bass {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Bass : public testing::Test {
 protected:
  Program build(std::string_view source, const std::string& raw_path = "") {
    files.write(options.main, source);
    sources = {};
    Diagnostics diagnostics(sources);
    std::string printed;
    options.output_path = raw_path;
    Program result = assemble(
        {files, options, *sources.load(files, options.main), sources, diagnostics, printed});
    messages.clear();
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
      messages += render(diagnostic);
    }
    deleted = result.deleted_files;
    return result;
  }

  MemoryFiles files;
  BuildOptions options{.main = "game/main.asm"};
  SourceSet sources;
  std::string messages;
  std::vector<std::string> deleted;
};

TEST_F(Bass, TheNamedFileThatHoldsTheOthersIsTheProgram) {
  const Program program = build(R"(
    output "sound.bin", create; db 1, 2, 3
    output "rom.sfc", create; origin 0; db 9; insert "sound.bin", 2)");
  EXPECT_THAT(program.output, ElementsAre(9, 3));
  ASSERT_EQ(program.files.size(), 2U);
  EXPECT_EQ(program.files[0].path, "game/sound.bin");
  EXPECT_EQ(program.files[1].bytes, program.image.segments.at(0).bytes);
}

TEST_F(Bass, OutputPatchesAFileUnlessItIsCreated) {
  files.write("game/rom.sfc", "abc");
  EXPECT_THAT(build(R"(output "rom.sfc"; origin 1; db 0)").output, ElementsAre('a', 0, 'c'));
  EXPECT_THAT(build(R"(output "rom.sfc", create; origin 1; db 0)").output, ElementsAre(0, 0));
}

TEST_F(Bass, APatchedRawOutputIsNotReplacedByANamedFile) {
  options.patched = {1, 2};
  EXPECT_THAT(build("db 7").output, ElementsAre(7, 2));
  EXPECT_THAT(build(R"(output "other.bin"; db 7)").output, ElementsAre(1, 2));
}

TEST_F(Bass, ASourceCanReturnToTheRawOutputByName) {
  const Program program =
      build(R"(db 1; output "/dev/null"; fill 1 << 30; output "out.sfc"; origin 1; db 2)",
            "./game/out.sfc");
  EXPECT_THAT(program.output, ElementsAre(1, 2));
  EXPECT_THAT(program.files, IsEmpty());
}

TEST_F(Bass, ADeletedFileIsNotWritten) {
  const Program program = build(R"(
    output "part.tmp", create; db 5
    output "rom.sfc", create; insert "part.tmp"; delete "part.tmp")");
  EXPECT_THAT(deleted, ElementsAre("game/part.tmp"));
  ASSERT_EQ(program.files.size(), 1U);
  EXPECT_THAT(program.files[0].bytes, ElementsAre(5));
}

TEST_F(Bass, OptionsGiveDefinesConstantsSourcesAndFolders) {
  files.write("library/part.inc", "db 4");
  files.write("last.asm", "db 5");
  options.definitions = {{"TEXT", "1 + 1"}};
  options.constants = {{"VALUE", "1 + 1"}, {"FLAG", ""}};
  options.include_folders = {"library"};
  options.further_sources = {"last.asm"};
  EXPECT_THAT(build("db {TEXT} * 3, VALUE * 3, FLAG; include \"part.inc\"").output,
              ElementsAre(4, 6, 1, 4, 5));
}

TEST_F(Bass, EachByteKnowsItsLineAndItsChain) {
  files.write("game/part.inc", "\n\nput()");
  const Program program = build("macro put() {\n  db 1\n}\norigin 4\ninclude \"part.inc\"");
  EXPECT_FALSE(program.source_map.origin_of(3));
  const Origin byte = program.source_map.origin_of(4).value();
  EXPECT_EQ(sources.locate(byte.span).line, 2);
  const Origin call = sources.expansion(byte.expansion).from;
  EXPECT_EQ(sources.locate(call.span).path, "game/part.inc");
  EXPECT_EQ(sources.locate(sources.expansion(call.expansion).from.span).line, 5);
}

TEST_F(Bass, SymbolsAndTheEntryHaveAddresses) {
  const Program program = build("arch snes.cpu; base $c08000; nop; namespace a {; b:; nop; }");
  EXPECT_EQ(program.image.entry, 0xc08000U);
  ASSERT_EQ(program.symbols.size(), 1U);
  EXPECT_EQ(program.symbols[0].name, "a.b");
  EXPECT_EQ(program.symbols[0].value, 0xc08001);
}

TEST_F(Bass, OnlyCodeForThe65816Runs) {
  EXPECT_THAT(build("arch snes.smp; nop; arch snes.cpu; nop").why_it_cannot_run, IsEmpty());
  EXPECT_THAT(build("arch gb.cpu; nop").why_it_cannot_run, HasSubstr("the Game Boy"));
  EXPECT_THAT(build("db 1").why_it_cannot_run, HasSubstr("only data"));
}

TEST_F(Bass, AProjectsTableWinsAndItsFaultsAreLocated) {
  files.write("game/architectures/snes.cpu.arch", "nop ;$42 // ours\n#include wdc65816");
  EXPECT_THAT(build("arch snes.cpu; nop; inx").output, ElementsAre(0x42, 0xe8));
  files.write("game/toy.arch", "halt ;$00\nput *08 ;~b");
  build("arch toy");
  EXPECT_THAT(messages, HasSubstr("game/toy.arch:2:1: error: '~b' names a field"));
  files.write("game/toy.arch", "#include toy");
  build("arch toy");
  EXPECT_THAT(messages, HasSubstr("tables include each other"));
}

TEST_F(Bass, AnUnmatchedInstructionGetsTheNearestForms) {
  build("arch snes.cpu\nstx $1234,y\nsat $12");
  EXPECT_THAT(messages, HasSubstr("a near form is: stx <8 bits>,y"));
  EXPECT_THAT(messages, HasSubstr("a near form is: sta <"));
  build("arch snes.cpu\nLDA #1");
  EXPECT_THAT(messages, HasSubstr("a near form is: lda #<16 bits>"));
}

TEST_F(Bass, EveryBundledTableLoads) {
  for (const std::string_view name : bundled_names()) {
    const Program program =
        build(fmt::format("arch {}; {}", name, name == "n64.rdp" ? "No_Op" : "nop"));
    EXPECT_THAT(messages, IsEmpty()) << name;
    EXPECT_FALSE(program.output.empty()) << name;
  }
}

TEST_F(Bass, TheLargestNintendo64CartridgeBuilds) {
  EXPECT_EQ(build("fill 64 << 20, $ff").output.size(), std::size_t{64} << 20);
}

TEST_F(Bass, MacrosOutliveTheCacheOfExpandedStatements) {
  const Program program = build(R"(
    define name = twice
    expression {name}(n) = n * 2
    evaluate count = 0
    while {count} < 40000 {
      evaluate count = {count} + 1
    }
    db twice(4))");
  EXPECT_THAT(program.output, ElementsAre(8));
}

TEST(BassMarks, CountOnlyWhatOtherAssemblersLack) {
  EXPECT_EQ(language().count_marks("origin 0\nmacro m() {\n}\n  lda #1"), 3);
  EXPECT_EQ(language().count_marks("base equ 5\n ld a,1 ; output it\n if 1\n // origin 0"), 0);
}

}  // namespace
}  // namespace byteyard::bass
