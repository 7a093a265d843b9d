#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class TestCommand : public CommandLine {
 protected:
  // The report of a source that must fail.
  std::string failure_of(const std::string& name, const std::string& source) {
    write(name, source);
    EXPECT_EQ(byteyard("test " + name), 1) << read("stdout") << read("stderr");
    return read("stdout");
  }

  void expect_pass(const std::string& name, const std::string& source) {
    write(name, source);
    EXPECT_EQ(byteyard("test " + name), 0) << read("stdout") << read("stderr");
  }
};

std::string printing(char letter) {
  return std::string("org #4000\nld a, '") + letter + "'\njp #BB5A\n";
}

TEST_F(TestCommand, WrongTextFailsWithItsLineAndADiff) {
  expect_pass("a.b", "PRN one (=> prints OUT: one)\nPRN two (=> prints OUT: two)\n");
  EXPECT_THAT(failure_of("a.b", "PRN one (=> prints OUT: one)\nPRN six (=> prints OUT: two)\n"),
              AllOf(HasSubstr("a.b:2:10: error"), HasSubstr("- OUT: two\n    + OUT: six\n"),
                    HasSubstr("0 passed, 1 failed")));
  EXPECT_THAT(failure_of("a.b", "PRN one (=> prints OUT: one)\nPRN two\n"),
              HasSubstr("+ OUT: two"));
  EXPECT_THAT(failure_of("a.b", "PRN one (=> contains two)"), HasSubstr("+ OUT: one"));
}

TEST_F(TestCommand, WrongBytesFailAtTheirLine) {
  expect_pass("basm/a.asm", "nop ; => bytes 00\nld a, 5 ; => bytes 3E 05\n");
  EXPECT_THAT(failure_of("basm/a.asm", "nop ; => bytes 00\nld a, 6 ; => bytes 3e 05\n"),
              AllOf(HasSubstr("a.asm:2:"), HasSubstr("offset 2"), HasSubstr("+ 0000: 00 3e 06")));
  EXPECT_THAT(failure_of("basm/a.asm", "nop ; => bytes 00\nnop\n"), HasSubstr("2 built"));
}

TEST_F(TestCommand, WrongPictureFails) {
  EXPECT_THAT(failure_of("basm/a.asm", printing('A') + "; => screenshot\n"),
              HasSubstr("there is no screenshot 'basm/a.png'"));
  ASSERT_EQ(byteyard("run --lang basm basm/a.asm --screenshot basm/a.png"), 0);
  expect_pass("basm/a.asm", printing('A') + "; => screenshot\n");
  EXPECT_THAT(failure_of("basm/a.asm", printing('B') + "; => screenshot\n"),
              AllOf(HasSubstr("a.asm:4:"), HasSubstr("pixels differ")));
  EXPECT_THAT(failure_of("basm/a.asm", printing('B') + "; => picture 00000000\n"),
              HasSubstr("checksum differs"));
  write("basm/a.png", "no picture");
  EXPECT_THAT(failure_of("basm/a.asm", printing('A') + "; => screenshot\n"),
              HasSubstr("cannot be read as a PNG"));
}

TEST_F(TestCommand, BlownCycleBudgetFails) {
  const std::string loop = "org #4000\nld b, 200\ndjnz $\nret\n";
  write("basm/a.asm", loop);
  ASSERT_EQ(byteyard("run --lang basm basm/a.asm --stats"), 0);
  const std::string stats = read("stderr");
  const int cycles = std::stoi(stats.substr(stats.find("cycles: ") + 8));
  expect_pass("basm/a.asm", loop + "; => cycles " + std::to_string(cycles));
  EXPECT_THAT(failure_of("basm/a.asm", loop + "; => cycles " + std::to_string(cycles - 1)),
              AllOf(HasSubstr("a.asm:5:"), HasSubstr("1 over its budget")));
}

TEST_F(TestCommand, RegistersAndMemoryAreReadAtTheEnd) {
  const std::string program = "org #4000\nld hl, #1234\nld (word), hl\nret\nword: dw 0\n";
  expect_pass("basm/a.asm", program + "; => holds hl == $1234 => memory word 34 12");
  EXPECT_THAT(failure_of("basm/a.asm", program + "; => holds h == $12 && l == 1"),
              AllOf(HasSubstr("l is 52 ($34)"), Not(HasSubstr("h is"))));
  EXPECT_THAT(failure_of("basm/a.asm", program + "; => memory word+1 13"), HasSubstr("+ 12"));
  EXPECT_THAT(failure_of("basm/a.asm", program + "; => memory $FFFFFF 00"),
              HasSubstr("the memory ends"));
  EXPECT_THAT(failure_of("basm/a.asm", program + "; => holds wrod == 1"),
              HasSubstr("'wrod' is no register or symbol"));
}

TEST_F(TestCommand, SparseMemoryIsReadByWords) {
  const std::string program = ".include \"risc-v/risc-v.asb\"\nli a0, 42\nsb a0, 16(zero)\n";
  expect_pass("a.asb", program + "// => memory 15 0 2a 0 => holds a0 == 42");
  EXPECT_THAT(failure_of("a.asb", program + "// => memory 16 2b"), HasSubstr("+ 2a"));
  EXPECT_THAT(failure_of("a.asb", program + "// => holds [16] == 0"), HasSubstr("=> memory"));
}

TEST_F(TestCommand, MessagesMustBeExpectedOnTheirLine) {
  expect_pass("a.b", "PRN x (=> prints OUT: x)\nDIV 0 (=> error division by zero)");
  EXPECT_THAT(failure_of("a.b", "SET 1 (=> error division)\nDIV 0"),
              AllOf(HasSubstr("a.b:2:1: error: division by zero"), HasSubstr("no such error")));
  write("basm/part.inc", "\n\njp nowhere\n");
  expect_pass("basm/a.asm", "include \"part.inc\" ; => error nowhere\n");
  EXPECT_THAT(failure_of("basm/a.asm", "include \"part.inc\"\n\nnop ; => error nowhere\n"),
              HasSubstr("part.inc:3:"));
}

TEST_F(TestCommand, InputComesAtItsFrame) {
  const std::string echo = "org #4000\nnext: call #BB06\ncall #BB5A\njr next\n";
  expect_pass("basm/a.asm", echo +
                                "; => at 30 press KeyC => at 33 release KeyC\n"
                                "; => type a\\sb => prints a bc\n");
  EXPECT_THAT(failure_of("basm/a.asm", echo + "; => at 30 type a => frames 20\n"),
              HasSubstr("before this input"));
  EXPECT_THAT(failure_of("basm/a.asm", echo + "; => press Spacebar\n"),
              HasSubstr("unknown key 'Spacebar'"));
}

TEST_F(TestCommand, PadsAreHeldUntilTheyChange) {
  const std::string program =
      "arch snes.cpu\nlda #$01\nsta $4200\nloop:\nlda $4219\nsta $10\nbra loop\n"
      "// => at 2 pad left south => at 6 pad none\n";
  expect_pass("bass/a.asm", program + "// => frames 7 => at 6 pad start => memory $10 10\n");
  EXPECT_THAT(failure_of("bass/a.asm", program + "// => frames 9 => memory $10 82\n"),
              HasSubstr("+ 00"));
  EXPECT_THAT(failure_of("a.b", "(=> pad up)"), HasSubstr("has no pad 1"));
}

TEST_F(TestCommand, ArgumentsReachTheProgram) {
  expect_pass(
      "a.bs",
      agon_imports +
          "main(count, words) { puts([ *words -> 0 ]); }\n# => arguments ahoy => prints ahoy");
}

TEST_F(TestCommand, EndlessProgramNeedsFramesAndKeepsToTheTimeBudget) {
  const std::string program = "org #4000\nld a, 7\njr $\n; => holds a == 7";
  EXPECT_THAT(failure_of("basm/a.asm", program), HasSubstr("say '=> frames N'"));
  expect_pass("basm/a.asm", program + " => frames 2");
  write("basm/a.asm", program + " => frames 999999999999");
  EXPECT_EQ(byteyard("test basm --timeout 0.05"), 1);
  EXPECT_THAT(read("stdout"), HasSubstr("time budget"));
}

TEST_F(TestCommand, OnlyCommentsHoldExpectations) {
  expect_pass("basm/a.asm",
              "print \"; => bytes ff\" ; => contains bytes ff\n"
              "ex af, af' ; 0 => black, it's said => bytes 08\n"
              "/*\n => bytes c9\n*/ ret\n");
  EXPECT_THAT(failure_of("a.b", "PRN x (=> print OUT: x)"),
              HasSubstr("unknown expectation 'print'"));
}

TEST_F(TestCommand, FindingNoTestIsAFailure) {
  write("empty/part.bs", "twice(x) { return x * 2; }");
  write("empty/notes.md", "```sh\nls\n```\n");
  EXPECT_EQ(byteyard("test empty"), 1);
  EXPECT_THAT(read("stderr"), HasSubstr("no test was found"));
  EXPECT_EQ(byteyard("test absent"), 2);
}

TEST_F(TestCommand, FolderNamesTheLanguageOnlyWhereContentDoesNot) {
  write("all/bass/a.asm", "db 1 // => bytes 01");
  write("all/other/a.asm", "db 1 // => bytes 01");
  EXPECT_EQ(byteyard("test all all/bass -j 2"), 1);
  EXPECT_THAT(read("stdout"), AllOf(HasSubstr("--lang bass"), HasSubstr("1 passed, 1 failed")));
  write("all/a.b", "PRN x (=> prints OUT: x)");
  EXPECT_EQ(byteyard("test all --lang bass"), 0);
  EXPECT_EQ(read("stdout"), "3 passed, 0 failed\n");
}

TEST_F(TestCommand, MarkdownBlocksAreTestsWithTheFilesLines) {
  write("docs/part.inc", "db 9");
  EXPECT_THAT(failure_of("docs/a.md",
                         "```basm\ninclude \"part.inc\" ; => bytes 09\n```\n"
                         "````text\n```baslike\nnot a test\n```\n````\n"
                         "1. Item\n\n   ~~~baslike title\n   SET 1\n   DIV 0\n   ~~~\n"
                         "> ```baslike\n> PRN fine\n> ```\n"),
              AllOf(HasSubstr("FAIL docs/a.md:11\ndocs/a.md:13:4: error: division by zero"),
                    HasSubstr("2 passed (1 with no expectation), 1 failed")));
  EXPECT_THAT(failure_of("a.md", "```basm\nret\ndb 256\n```"), HasSubstr("a.md:3:4: warning"));
}

TEST_F(TestCommand, NothingIsWritten) {
  write("basm/a.asm", "org #4000\nret ; => bytes c9\nsave \"saved.bin\", #4000, 1\n");
  write("card/old.txt", "B");
  write("card/a.bs",
        agon_imports +
            "main() { var file; file = fopen(\"new.txt\", \"w\"); fputc(file, 'A'); fclose(file);\n"
            "file = fopen(\"old.txt\", \"r\"); putc(fgetc(file)); }  # => prints B\n");
  EXPECT_EQ(byteyard("test ."), 0) << read("stdout");
  shell("find . -name 'saved*' -o -iname 'new*'");
  EXPECT_EQ(read("stdout"), "");
}

TEST_F(TestCommand, JunitReportListsEachTest) {
  write("good.b", "PRN x (=> prints OUT: x)");
  write("bad.b", "PRN \"<&>\" (=> prints OUT: x)");
  EXPECT_EQ(byteyard("test good.b bad.b --junit out.xml"), 1);
  EXPECT_THAT(read("out.xml"),
              AllOf(HasSubstr(R"(tests="2" failures="1")"), HasSubstr(R"(<testcase name="good.b")"),
                    HasSubstr("<failure message="), HasSubstr("+ OUT: &lt;&amp;&gt;")));
  EXPECT_EQ(byteyard("test good.b --junit good.b"), 2);
}

}  // namespace
}  // namespace byteyard::cli
