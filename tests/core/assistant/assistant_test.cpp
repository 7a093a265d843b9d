#include "core/assistant/assistant.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace byteyard {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// The main file has `|` where the cursor is.
class Editor {
 public:
  Editor(const char* language, std::string source, const std::string& other = "") {
    const std::size_t mark = source.find('|');
    const std::string before = source.substr(0, mark);
    cursor_ = {"main", 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n')),
               static_cast<int>(before.size() - before.rfind('\n'))};
    MemoryFiles files;
    files.write("main", source.erase(mark, 1));
    files.write("other", other);
    result = build(language, files, {.main = "main", .is_for_editor = true});
    assistant_.emplace(result.attempt);
  }

  std::vector<std::string> completions() const {
    std::vector<std::string> labels;
    for (const Completion& each : assistant_->complete(cursor_)) {
      labels.push_back(each.label + (each.insertion.empty() ? "" : "=" + each.insertion));
    }
    return labels;
  }
  std::string definition_of(std::string_view label) const {
    for (const Completion& each : assistant_->complete(cursor_)) {
      if (each.label == label) {
        return each.definition;
      }
    }
    return "not offered";
  }
  std::string hover() const {
    const Hover hover = assistant_->hover(cursor_);
    return fmt::format("{} / {}", fmt::join(hover.code, "; "), fmt::join(hover.remarks, "; "));
  }
  std::vector<std::string> definitions() const { return places(assistant_->definitions(cursor_)); }
  std::vector<std::string> references() const { return places(assistant_->references(cursor_)); }
  std::vector<std::string> outline() const {
    std::vector<std::string> names;
    for (const Landmark& each : assistant_->outline("main")) {
      names.push_back(each.name);
    }
    return names;
  }
  std::vector<std::string> facts() const {
    std::vector<std::string> texts;
    for (const LineFacts& each : assistant_->line_facts("main")) {
      const isa::Time time = each.time.value_or(isa::Time{});
      texts.push_back(fmt::format("{} {:X} {:02X} {} {}-{}", each.line, each.address,
                                  fmt::join(each.first_bytes, ""), each.size, time.least,
                                  time.most));
    }
    return texts;
  }

  Build result;

 private:
  static std::vector<std::string> places(const std::vector<Landmark>& landmarks) {
    std::vector<std::string> texts;
    texts.reserve(landmarks.size());
    for (const auto& [name, detail, at] : landmarks) {
      texts.push_back(fmt::format("{}:{}:{}", at.path, at.line, at.column));
    }
    return texts;
  }

  Position cursor_;
  std::optional<Assistant> assistant_;
};

// Each defines `target` on line 2, misspells it on line 3, and uses it on line 4.
struct Broken {
  const char* language;
  const char* source;
  const char* built_in;
};

class BrokenSource : public testing::TestWithParam<Broken> {};

TEST_P(BrokenSource, StillGetsAnswers) {
  const Editor editor(GetParam().language, GetParam().source);
  ASSERT_FALSE(editor.result.executable);
  EXPECT_THAT(editor.completions(), Contains("target"));
  EXPECT_THAT(editor.completions(), Contains(GetParam().built_in));
  EXPECT_THAT(editor.definitions(), ElementsAre(testing::StartsWith("main:2:")));
  EXPECT_THAT(editor.references(), ElementsAre(HasSubstr(":2:"), HasSubstr(":4:")));
  EXPECT_THAT(editor.outline(), Contains("target"));
  EXPECT_THAT(editor.hover(), HasSubstr("target"));
  EXPECT_THAT(editor.result.diagnostics.front().message, HasSubstr("did you mean 'target'?"));
}

const Broken broken[] = {
    {"basm", "org #4000 ; target\ntarget: nop\njp tagret\njp tar|get", "TXT_OUTPUT=$BB5A"},
    {"bass", "arch snes.cpu // target\ntarget:\njmp tagret\njmp tar|get", "INIDISP=$2100"},
    {"ez80", "db \"target\"\ntarget: nop\njp tagret\njp tar|get", "mos_sysvars=$08"},
    {"bsimple", "# target\nvar target;\nmain() { tagret = 1;\ntar|get = 2; }", "while"},
    {"asb", "/* target */\n.define target { &halt; }\ntagret\ntar|get", ".register"},
    {"baslike", "(target)\nDEF target\nJMP tagret\nJMP tar|get", "MDS"}};

INSTANTIATE_TEST_SUITE_P(Languages, BrokenSource, testing::ValuesIn(broken),
                         [](const auto& info) { return info.param.language; });

TEST(Assistant, AnUnclosedBlockLeavesTheNamesKnown) {
  const Editor editor("bass", "constant top = 1\nmacro wait(n) {\nif t|op {");
  EXPECT_THAT(editor.outline(), ElementsAre("top", "wait"));
  EXPECT_THAT(editor.definitions(), ElementsAre("main:1:10"));
}

// Each has a mistake that is not yet closed, and below it defines `target` and uses it.
class UnclosedSource : public testing::TestWithParam<std::pair<const char*, const char*>> {};

TEST_P(UnclosedSource, LeavesTheNamesBelowKnown) {
  const Editor editor(GetParam().first, GetParam().second);
  ASSERT_FALSE(editor.result.executable);
  EXPECT_THAT(editor.completions(), Contains("target"));
  EXPECT_THAT(editor.outline(), Contains("target"));
  EXPECT_THAT(editor.hover(), HasSubstr("target"));
}

const std::pair<const char*, const char*> unclosed[] = {
    {"bsimple", "f() {\n  if 1 {\n}\ntarget(a, b) { }\nmain() { tar|get(); }"},
    {"bsimple", "f() { puts(\"a); }\nvar target[2];\nmain() { tar|get = 1; }"},
    {"bsimple", "f() {\n  if a = 1 {\ntarget() { }\nmain() { tar|get(); }"},
    {"asb", ".define f {\n.define target { &halt; }\ntar|get"},
    {"asb", ".define f {\n  &halt\ntarget:\n&println \"a\"\nf tar|get"},
    {"asb", ".virtual_register v ''8 {\n  .get {\n  }\n.register target ''8\n&println tar|get"},
    {"asb", "&println \"a\n.register target ''8\n&println \"b\"\n&println tar|get"},
    {"baslike", "PRN \"a\nDEF target\nPRN \"b\"\nJMP tar|get"},
    {"baslike", "(a\nDEF target\nJMP tar|get"}};

INSTANTIATE_TEST_SUITE_P(Languages, UnclosedSource, testing::ValuesIn(unclosed));

TEST(Assistant, AnUnclosedFunctionKeepsItsLocals) {
  EXPECT_THAT(Editor("bsimple", "f(count) {\n  g(cou|nt);\ng(a) { }").definitions(),
              ElementsAre("main:1:3"));
}

TEST(Assistant, TheUsersOwnNamesComeFirst) {
  EXPECT_EQ(Editor("asb", ".include \"risc-v/risc-v.asb\"\nmine: nop\n|").completions().at(0),
            "mine");
  EXPECT_EQ(Editor("bass", "arch snes.cpu\nmine:\n|").completions().at(0), "mine");
}

TEST(Assistant, AHardwareNameComesWithALineThatDefinesIt) {
  const std::tuple<const char*, const char*, const char*> uses[] = {
      {"basm", "TXT_OUTPUT", "call TXT_OUTPUT|"},
      {"ez80", "mos_sysvars", "ld a, mos_sysvars|"},
      {"bass", "INIDISP", "constant a = 1\ndw INIDISP|"},
      {"bass", "INIDISP", "constant a(1)\ndw INIDISP|"}};
  for (const auto& [language, name, source] : uses) {
    const Editor after(language, Editor(language, source).definition_of(name) + '\n' + source);
    EXPECT_TRUE(after.result.executable) << source;
    EXPECT_EQ(after.definition_of(name), "");
  }
  EXPECT_EQ(Editor("bsimple", "|").definition_of("mos_sysvars"), "");
}

TEST(Assistant, HoverGivesTheWholeComment) {
  EXPECT_THAT(Editor("basm", "to|p: db ';', 'a;b' ; One; \"two\" // three").hover(),
              testing::EndsWith("/ One; \"two\" // three"));
  EXPECT_THAT(Editor("ez80", "to|p: ex af, af' ;; It's one; two").hover(),
              testing::EndsWith("/ It's one; two"));
}

TEST(Assistant, ALineThatLacksALabelShowsNoBytes) {
  EXPECT_THAT(Editor("ez80", "nop\njp nowhere|\nnop").facts(),
              ElementsAre(testing::StartsWith("1 40000 00"), testing::StartsWith("3 40005 00")));
}

TEST(Assistant, ALabelThatIsMeantGetsNoWarning) {
  for (const char* source : {"rett|", " rett:|", " rett\n jp rett|", " jp rett\n rett|", " start|",
                             " module m\n rett\n jp rett\n endmodule|", " set1|"}) {
    EXPECT_THAT(Editor("basm", source).result.diagnostics, testing::IsEmpty()) << source;
  }
}

TEST(Assistant, ALocalNameMeansTheOneInItsOwnScope) {
  const char* labels =
      "one: nop\n.loop: jr .loop\ntwo: jr .l|oop\nnop\nnop\nnop\n.loop: jp one.loop";
  EXPECT_THAT(Editor("basm", labels).references(), ElementsAre("main:3:9", "main:7:1"));
  EXPECT_THAT(Editor("ez80", "one: nop\n@a: nop\ntwo: jr @|a\nnop\n@a: nop").definitions(),
              ElementsAre("main:5:1"));
  const Editor compiled("bsimple", "var n;\nf(n) { return |n; }\ng(m) { return n; }");
  EXPECT_THAT(compiled.references(), ElementsAre("main:2:3", "main:2:15"));
  EXPECT_THAT(compiled.completions(), Not(Contains("m")));
}

TEST(Assistant, DefinitionsLeadIntoOtherFilesAndLibraries) {
  EXPECT_THAT(Editor("basm", "include \"other\"\njp f|ar", "\n far: ret").definitions(),
              ElementsAre("other:2:2"));
  EXPECT_THAT(Editor("bsimple", "import \"lib/startup.i\"\nmain() { pu|ts(\"\"); }").definitions(),
              ElementsAre(testing::StartsWith("<library>/")));
  EXPECT_THAT(Editor("asb", ".include \"risc-v/risc-v.asb\"\nad|di a0, a0, 1").definitions(),
              ElementsAre(testing::StartsWith("<library>/risc-v")));
}

TEST(Assistant, HoverExplainsValuesInstructionsAndNumbers) {
  EXPECT_EQ(Editor("basm", "; How many.\nlives equ 26\ndb li|ves").hover(),
            "lives = 26 ($1A) / How many.");
  EXPECT_EQ(Editor("basm", "org #4000\ntop: nop : dj|nz top").hover(),
            "djnz top / Subtracts 1 from B, and jumps unless it is then 0; 2 bytes, 3 to 4 µs; "
            "Changes no flag");
  EXPECT_EQ(Editor("bass", "arch snes.cpu\nld|a.w #1").hover(),
            "lda #$0001 / Loads the register; 3 bytes, 3 cycles; Flags: N Z");
  EXPECT_THAT(Editor("basm", "call #BB|5A").hover(), HasSubstr("47962 ($BB5A) / TXT_OUTPUT"));
  EXPECT_THAT(Editor("bass", "arch gb.cpu\nin|c a").hover(), Not(HasSubstr("cycles")));
}

TEST(Assistant, HoverShowsWhatACallExpandsTo) {
  EXPECT_EQ(Editor("basm", "macro put n\nld a, {n}\ndb {n}\nendm\nput 1\npu|t 2 * 3").hover(),
            "put(n);     ld a, $06;     db {n} / 3 bytes, 2 µs");
  EXPECT_EQ(Editor("asb", ".register r ''8\n.define up { &add r, r, 1; &println r; }\nu|p").hover(),
            "up;     &add r, r, 1;     &println r / ");
}

TEST(Assistant, LinesHaveTheirAddressBytesAndTime) {
  EXPECT_THAT(Editor("basm",
                     "macro two\ninc a\ninc hl\nendm\norg #4000, #100\ntwo (void)\ntwo (void)\n"
                     "ret z\ndb 1, 2, 3, 4, 5|")
                  .facts(),
              ElementsAre("2 4000 3C 1 1-1", "3 4001 23 1 2-2", "6 4000 3C23 2 3-3",
                          "7 4002 3C23 2 3-3", "8 4004 C8 1 2-4", "9 4005 01020304 5 0-0"));
  EXPECT_THAT(Editor("bass", "arch snes.cpu; base $808000\nsta $2100|").facts(),
              ElementsAre("2 808000 8D0021 3 4-5"));
}

TEST(Assistant, AMisspeltInstructionIsGuessedAndAFarNameIsNot) {
  EXPECT_THAT(Editor("ez80", "dnjz 0|").result.diagnostics.front().message,
              HasSubstr("did you mean 'djnz'?"));
  EXPECT_THAT(Editor("basm", "total: jp banana|").result.diagnostics.front().message,
              Not(HasSubstr("did you mean")));
}

TEST(Assistant, AnInstructionOfAnotherProcessorGetsNoGuess) {
  EXPECT_THAT(Editor("bass", "lda #1|").result.diagnostics.front().message,
              Not(HasSubstr("did you mean")));
}

}  // namespace
}  // namespace byteyard
