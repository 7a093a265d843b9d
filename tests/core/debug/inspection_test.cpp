#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/debug/disassembly.h"
#include "tests/core/debug/debugging.h"

namespace byteyard {
namespace {

using testing::ElementsAre;

// Each reads a word on line 3, and on line 5 writes the value that it already has.
struct Toucher {
  const char* language;
  const char* source;
  const char* address;
};

class Watching : public Debugging, public testing::WithParamInterface<Toucher> {};

TEST_P(Watching, TellsReadsFromWritesEvenOfTheSameValue) {
  start(GetParam().language, GetParam().source);
  const emu::Place place = place_of(GetParam().address);
  debugger->set_watches({{place, false, true}});
  EXPECT_EQ(run(), Stop::watch);
  EXPECT_EQ(back(Past::write, place), Stop::watch);
  EXPECT_EQ(line(), 5);
  debugger->set_watches({{place, true, false}});
  EXPECT_EQ(back(Past::breakpoint), Stop::watch);
  EXPECT_EQ(line(), 3);
  debugger->set_watches({{place + 1, true, true}});
  EXPECT_EQ(run(), Stop::none);
}

TEST_P(Watching, ChangesNothingInTheRun) {
  start(GetParam().language, GetParam().source);
  debugger->timeline().seek_frame(3);
  const Moment plain = debugger->timeline().now();
  start(GetParam().language, GetParam().source);
  debugger->set_watches({{place_of(GetParam().address) + 1, true, true}});
  for (int frame = 0; frame < 3; ++frame) {
    debugger->run_frame();
  }
  EXPECT_TRUE(debugger->timeline().now() == plain);
}

TEST_P(Watching, AnEditOfMemoryIsPartOfThePast) {
  start(GetParam().language, GetParam().source);
  const std::string word = fmt::format("[{}]", GetParam().address);
  const std::int64_t before = debugger->evaluate(word);
  debugger->timeline().seek_frame(2);
  debugger->input(
      {.kind = emu::Input::Kind::edit, .place = place_of(GetParam().address) + 1, .value = 77});
  debugger->timeline().seek_frame(1);
  const std::string next = fmt::format("[{} + 1]", GetParam().address);
  EXPECT_NE(debugger->evaluate(next), 77);
  debugger->timeline().seek_frame(4);
  EXPECT_EQ(debugger->evaluate(next), 77);
  EXPECT_EQ(debugger->evaluate(word), before);
}

const Toucher touchers[] = {
    {"basm", "org #4000\ntop:\nld a, (#5000)\nnop\nld (#5000), a\njr top", "#5000"},
    {"bass", "arch snes.cpu; base $8000\ntop:\nlda $10\nnop\nsta $7e0010\nbra top", "$0010"},
    {"ez80", "\ntop:\nld a, ($50000)\nnop\nld ($50000), a\njr top", "$50000"},
    {"baslike", "MDS 4 MDX 2\nDEF TOP\nSET MDX\nMDS 2\nSET 0\nMDS 4 JMP TOP", "2"},
    {"asb",
     ".memory .word ''8 .address ''8; .register r ''8; .register p ''8\n.define go { &mov p, 9; "
     "top:\n"
     "&mov r, @p\n\n&mov @p, r\n&jump top\n}\ngo",
     "9"}};

INSTANTIATE_TEST_SUITE_P(Machines, Watching, testing::ValuesIn(touchers),
                         [](const auto& info) { return info.param.language; });

std::vector<std::string> describe(const std::vector<StackFrame>& frames) {
  std::vector<std::string> texts;
  for (const StackFrame& frame : frames) {
    std::string& text = texts.emplace_back(fmt::format("{}:{}", frame.name, frame.location->line));
    for (const VariableState& variable : frame.variables) {
      text += fmt::format(" {}={}", variable.name, fmt::join(variable.values, ","));
    }
  }
  return texts;
}

constexpr const char* recursion = R"(import "lib/startup.i"
var total;
sum(n, step) {
  var i, pair[2];
  pair = n; [ pair -> 1 ] = -n;
  for (i = 0; i < 9; i = i + 1) {
    total = total + step;
  }
  if n > 1 { return 1 + sum(n - 1, step); }
  return wait();
}
wait() { return 2 + getc(); }
main() {
  total = 0;
  sum(2, 5);
})";

TEST_F(Debugging, ACompiledProgramShowsItsCallsAndVariables) {
  start("bsimple", recursion);
  debugger->set_breakpoints({{"main", 7, "n == 1 && i == 3"}});
  ASSERT_EQ(run(), Stop::breakpoint);
  EXPECT_THAT(
      describe(debugger->call_stack()),
      ElementsAre("sum:7 n=1 step=5 i=3 pair=1,-1", "sum:9 n=2 step=5 i=9 pair=2,-2", "main:15"));
  EXPECT_EQ(debugger->evaluate("total"), 12 * 5);
  EXPECT_EQ(debugger->evaluate("[&total]"), 12 * 5);
}

TEST_F(Debugging, ACompiledProgramsExpressionsReadWordsAndKnowScopes) {
  start("bsimple", R"(import "lib/startup.i"
var p, table[20];
other(hidden) { return hidden; }
main() {
  p = &table;
  table = -70000; [ table -> 19 ] = 19;
  other(1);
})");
  debugger->set_breakpoints({{"main", 6, "hidden == 0"}, {"main", 7}});
  run();
  EXPECT_EQ(line(), 7);
  EXPECT_EQ(debugger->evaluate("[p]"), -70000);
  EXPECT_EQ(debugger->evaluate("*p + 1"), -69999);
  EXPECT_THROW(debugger->evaluate("hidden"), ExpressionError);
  EXPECT_EQ(read_globals(debugger->executable(), debugger->processor()).back().values.at(19), 19);
}

TEST_F(Debugging, TheCallStackIsRightAtEveryInstructionAndInsideTheLibrary) {
  start("bsimple", recursion);
  debugger->set_breakpoints({{"main", 14}});
  run();
  for (int step = 0; step < 400; ++step) {
    const std::vector<StackFrame> frames = debugger->call_stack();
    ASSERT_FALSE(frames.empty()) << step;
    ASSERT_EQ(frames.back().name, "main") << step;
    debugger->run_steps(1);
  }
  run();
  EXPECT_THAT(describe(debugger->call_stack()),
              ElementsAre("wait:12", "sum:10 n=1 step=5 i=9 pair=1,-1",
                          "sum:9 n=2 step=5 i=9 pair=2,-2", "main:15"));
}

TEST_F(Debugging, DisassemblyUsesTheSourcesAndTheHardwaresNames) {
  start("basm", "org #4000\ntop: ld a, (ix-2) : call #BB5A : jr top : db #ED, 0");
  std::vector<std::string> texts;
  for (const DisassembledLine& each :
       disassemble(debugger->executable(), AddressNames(debugger->executable()),
                   debugger->processor_kind(), debugger->processor(), {}, 4)) {
    texts.push_back(fmt::format("{:X} {}|{}", each.address, each.label, each.text));
  }
  EXPECT_THAT(texts, ElementsAre("4000 top|ld a, (ix-2)", "4003 |call TXT_OUTPUT", "4006 |jr top",
                                 "4008 |db $ED"));
}

TEST_F(Debugging, APixelLeadsToTheLineThatDrewIt) {
  start("basm", "org #4000\nld a, 255\nld (#C851), a\nld a, 'H'\ncall #BB5A\nidle: jr idle");
  run();
  const emu::Machine& machine = debugger->machine();
  EXPECT_EQ(machine.place_of_pixel(10, 10), std::nullopt);
  EXPECT_EQ(machine.place_of_pixel(64 + 8, 37 + 9), 0xC851U);
  const emu::Place in_letter = machine.place_of_pixel(64 + 2, 37 + 3).value();
  EXPECT_EQ(back(Past::write, in_letter), Stop::watch);
  EXPECT_EQ(line(), 5);
  EXPECT_EQ(back(Past::write, 0xC851), Stop::watch);
  EXPECT_EQ(line(), 3);
}

TEST_F(Debugging, TheSnesShowsItsPaletteTilesMapsAndSprites) {
  start("bass", R"(arch snes.cpu; base $8000
macro put(port, value) {
  lda.b #{value}; sta.w {port}
}
put($2121, 1); put($2122, $1f); put($2122, 0)    // colour 1 is red
put($2121, 129); put($2122, $e0); put($2122, 3)  // colour 129 is green
put($2115, $80); put($2116, 16); put($2117, 0)
put($2118, $40); put($2119, 0)                   // the second dot of a tile
put($2107, 4); put($2116, 1); put($2117, 4)
put($2118, 2); put($2119, $40)                   // the map's second entry shows it mirrored
put($2104, 9); put($2104, 7); put($2104, 1); put($2104, 0))");
  run();
  const emu::Machine& machine = debugger->machine();
  const emu::Pixel red{255, 0, 0};
  EXPECT_EQ(machine.video_view("Palette").at(1, 0), red);
  EXPECT_EQ(machine.video_view("Tiles, 2 bits").at(17, 0), (emu::Pixel{85, 85, 85}));
  EXPECT_EQ(machine.video_view("Map 1").at(14, 0), red);
  EXPECT_EQ(machine.video_view("Map 1").at(9, 0).alpha, 0);
  EXPECT_EQ(machine.video_view("Sprites").at(1, 0), (emu::Pixel{0, 255, 0}));
  EXPECT_THAT(machine.video_view("Sprites").facts[0].value, testing::StartsWith("at 9, 7; 8x8"));
}

TEST_F(Debugging, TheCpcShowsItsInksAndItsCrtc) {
  start("basm", "org #4000\ndi : ld bc, #7F01 : out (c), c : ld a, #4C : out (c), a : halt");
  run();
  EXPECT_EQ(debugger->machine().video_view("Palette").at(1, 0), (emu::Pixel{255, 0, 0}));
  EXPECT_EQ(debugger->machine().video_view("CRTC").facts[1].value, "40");
}

TEST_F(Debugging, TheAgonShowsItsBitmaps) {
  start("ez80",
        "ld hl, text\nld bc, 17\nrst.lil $18\nret\n"
        "text: db 23,27,0,5, 23,27,2, 3,0, 2,0, 0,0,255,255, 0,0");
  run();
  emu::VideoView view = debugger->machine().video_view("Bitmaps");
  ASSERT_EQ(view.facts.size(), 1U);
  EXPECT_EQ(view.facts[0].name + " " + view.facts[0].value, "Bitmap 5 3x2");
  EXPECT_EQ(view.at(2, 1), (emu::Pixel{0, 0, 255}));
}

}  // namespace
}  // namespace byteyard
