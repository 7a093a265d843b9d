#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "core/workbench/run.h"

namespace byteyard {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Workbench : public testing::Test {
 protected:
  Build build_main(std::string_view language, std::string_view text) {
    files.write("main", text);
    options.main = "main";
    return build(language, files, options);
  }

  static std::string messages(const Build& result) {
    std::string text;
    for (const Diagnostic& diagnostic : result.diagnostics) {
      text += render(diagnostic);
    }
    return text;
  }

  static void finish(byteyard::Run& run) {
    for (int frame = 0; frame < 100 && run.is_alive(); ++frame) {
      run.machine().run_frame();
    }
  }

  MemoryFiles files;
  BuildOptions options;
};

TEST_F(Workbench, AFaultOutsideTheInstructionsHasALine) {
  for (const char* source : {"nop\nalign 16\nret", "nop\nds 4\nret", "nop\norg $40100\nret",
                             "ld ($50000), hl\njp $50000"}) {
    byteyard::Run run(build_main("ez80", std::string("ld hl, $EDED\n") + source).executable);
    finish(run);
    EXPECT_THAT(render(run.fault().value()), testing::StartsWith("main:3:")) << source;
  }
}

TEST_F(Workbench, AdviceFailsNoStrictBuild) {
  options.strict = true;
  const Build result = build_main("basm", " rett\n ret");
  EXPECT_TRUE(result.executable);
  EXPECT_THAT(messages(result), HasSubstr("warning: 'rett'"));
  EXPECT_FALSE(build_main("basm", " rett\n db 256").executable);
}

TEST_F(Workbench, EachLanguageHasItsMachineAndItsExtension) {
  for (const Language* language : languages()) {
    const LanguageInfo info = language->info();
    EXPECT_EQ(machine_of(*language).info.id, info.machine);
    EXPECT_EQ(find_language(info.id), language);
  }
  EXPECT_EQ(languages_of_file(files, "FIB.B"), std::vector{find_language("baslike")});
  EXPECT_THAT(languages_of_file(files, "notes.txt"), testing::IsEmpty());
}

TEST_F(Workbench, AWrongRequestIsRefusedByName) {
  EXPECT_THAT(messages(build_main("cobol", "")), HasSubstr("'cobol' is not supported"));
  EXPECT_THAT(messages(build("basm", files, {.main = "absent"})),
              HasSubstr("cannot read 'absent'"));
  options.dialect = "v9";
  EXPECT_THAT(messages(build_main("basm", "")), HasSubstr("no dialect 'v9'"));
}

TEST_F(Workbench, StrictTurnsAWarningIntoAFailure) {
  EXPECT_TRUE(build_main("basm", "db 256").executable);
  options.strict = true;
  const Build result = build_main("basm", "db 256");
  EXPECT_FALSE(result.executable);
  EXPECT_THAT(messages(result), HasSubstr("error: 256 does not fit"));
}

TEST_F(Workbench, DefinitionsAndIncludeFoldersReachTheSource) {
  files.write("library/part.asm", "db LEVEL, FAST");
  options.include_folders = {"library"};
  options.definitions = {{"LEVEL", "2+3"}, {"FAST", ""}};
  EXPECT_THAT(build_main("basm", "include \"part.asm\"").executable->program.output,
              ElementsAre(5, 1));
}

TEST_F(Workbench, AnErrorComesWithItsMacroCallsAndIncludes) {
  files.write("part.asm", "macro inner what\n  ld {what}, missing\nendm\ninner a\n");
  const Build result = build_main("basm", "nop\ninclude \"part.asm\"");
  ASSERT_EQ(result.diagnostics.size(), 1U);
  EXPECT_THAT(messages(result), HasSubstr("part.asm:2:14: error: unknown symbol 'missing'"));
  EXPECT_THAT(messages(result), HasSubstr("part.asm:4:1: note: in macro 'inner'"));
  EXPECT_THAT(messages(result), HasSubstr("main:2:1: note: in the file included here"));
}

TEST_F(Workbench, EachByteKnowsItsLineAndItsMacroCall) {
  const Build result = build_main("basm", "macro beep\n nop\nendm\norg 256\nbeep\nstart: beep\n");
  const auto& [language, machine, sources, program] = *result.executable;
  for (const int index : {0, 1}) {
    const Origin origin = program.source_map.origin_of(256 + index).value();
    EXPECT_EQ(sources.locate(origin.span).line, 2);
    EXPECT_EQ(sources.locate(sources.expansion(origin.expansion).from.span).line, 5 + index);
  }
  ASSERT_EQ(program.symbols.size(), 1U);
  EXPECT_EQ(program.symbols[0].name, "start");
  EXPECT_EQ(program.symbols[0].value, 257);
}

TEST_F(Workbench, DeepNestingIsRefusedAndDoesNotOverflowTheStack) {
  const auto repeated = [](std::string_view piece) {
    std::string text;
    for (int count = 0; count < 100'000; ++count) {
      text += piece;
    }
    return text;
  };
  for (const char* piece : {"(", "[", "-", "1+", "1?1:", "a{", "abs(", "opcode(ld a,"}) {
    EXPECT_THAT(messages(build_main("basm", "db " + repeated(piece) + "1")), HasSubstr("nested"))
        << piece;
  }
  EXPECT_THAT(messages(build_main("basm", repeated("if 1\n"))), HasSubstr("nested"));
}

TEST_F(Workbench, SteppingFollowsTheSource) {
  byteyard::Run run(build_main("baslike", "SET 1\nJMP B\nSET 2\nDEF B\nNEG").executable);
  EXPECT_EQ(run.location()->line, 1);
  run.step(2);
  EXPECT_EQ(run.location()->line, 5);
  run.step(5);
  EXPECT_EQ(run.machine().activity(), emu::Activity::ended);
  EXPECT_EQ(run.machine().counters().instructions, 3U);
}

TEST_F(Workbench, AFaultNamesItsLineAndItsCallers) {
  byteyard::Run run(build_main("baslike", "FNC F\nDIV ARG0\nEND\nCAL F <0>").executable);
  finish(run);
  const std::string text = render(run.fault().value());
  EXPECT_THAT(text, HasSubstr("main:2:1: error: division by zero"));
  EXPECT_THAT(text, HasSubstr("main:4:1: note: called from here"));
}

TEST_F(Workbench, EveryKindOfLineEndIsOneEnter) {
  constexpr std::string_view count_enters = R"(
      org #4000
      ld b, '0'
  next: call #BB06
      cp '.' : jr z, done
      cp 13 : jr nz, next
      inc b : jr next
  done: ld a, b : jp #BB5A)";
  byteyard::Run run(build_main("basm", count_enters).executable);
  run.type("a\r");
  run.type("\nb\nc\r\r.");
  finish(run);
  EXPECT_EQ(run.machine().take_text(), "4");
}

}  // namespace
}  // namespace byteyard
