// Converted files as the machines then show and play them.

#include "core/workbench/build.h"
#include "core/workbench/run.h"
#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

Build build_beside(const std::string& language, const std::string& source, const std::string& name,
                   const std::string& content) {
  MemoryFiles files;
  files.write("main", source);
  files.write(name, content);
  return build(language, files, {.main = "main"});
}

std::unique_ptr<Run> run_for(const Build& result, int frames) {
  if (!result.executable) {
    throw std::runtime_error(render(result.diagnostics.at(0)));
  }
  auto run = std::make_unique<Run>(result.executable);
  for (; frames > 0; --frames) {
    run->machine().run_frame();
  }
  return run;
}

int rgb_at(const std::unique_ptr<Run>& run, int x, int y) {
  const emu::Picture picture = run->machine().picture();
  const emu::Pixel pixel = picture.pixels[y * picture.width + x];
  return pixel.red << 16 | pixel.green << 8 | pixel.blue;
}

const std::string agon_libraries =
    "import \"startup.i\"\nimport \"stdlib.i\"\nimport \"files.i\"\nimport \"arcade.i\"\n"
    "import \"assets.i\"\n";

TEST(BSimpleAssets, LoadsABitmapForEachFrame) {
  const std::string source = agon_libraries + R"(
    incbin sheet, "a.png?bitmap=rgba2222&frames=2x1&header"
    main() {
      var count;
      arcade_init(8);
      count = bitmap_load(255, &sheet);
      bitmap_draw(255, 0, 100);
      bitmap_draw(256, 10, 100);
      printf("%d %d %d", count, [sheet -> 1], bitmap_load(1, &main));
    })";
  auto run = run_for(build_beside("bsimple", source, "a.png",
                                  made::row_of({0xFF0000FF, 0x00FF00FF, 0x0000FFFF, 0xFFFF00FF})),
                     10);
  EXPECT_THAT(run->machine().take_text(), testing::EndsWith("2 2 0"));
  EXPECT_EQ(rgb_at(run, 1, 100), 0x00FF00);
  EXPECT_EQ(rgb_at(run, 2, 100), 0);
  EXPECT_EQ(rgb_at(run, 10, 100), 0x0000FF);
}

TEST(BSimpleAssets, LoadsABitmapOfOver64K) {
  const std::string source = agon_libraries + R"(
    incbin title, "a.png?bitmap=rgba2222&header"
    main() { arcade_init(8); bitmap_load(1, &title); bitmap_draw(1, 0, 0); getc(); })";
  const std::string picture = made::indexed(
      320, 240, [](int x, int y) { return x == 319 && y == 239 ? 1 : 0; }, {0x0000FF, 0xFF0000});
  auto run = run_for(build_beside("bsimple", source, "a.png", picture), 90);
  EXPECT_EQ(rgb_at(run, 318, 239), 0x0000FF);
  EXPECT_EQ(rgb_at(run, 319, 239), 0xFF0000);
}

TEST(BSimpleAssets, PlaysASampleAtItsRateAndLoopsIt) {
  // A tenth of a second at 1,000 Hz, and then one at 500 Hz.
  const auto wave = [](int index) { return (index & (index < 400 ? 2 : 4)) == 0 ? 30000 : -30000; };
  const std::string file = made::sound(800, wave, 4000);
  const auto waves_heard = [&](const std::string& options, int milliseconds) {
    const std::string source = fmt::format(
        "{}incbin hum, \"a.wav?sample=pcm8&header{}\"\n"
        "main() {{ printn(sample_load(7, &hum), 10); sample_play(1, 7, 127, {}); getc(); }}",
        agon_libraries, options, milliseconds);
    auto run = run_for(build_beside("bsimple", source, "a.wav", file), 60);
    EXPECT_EQ(run->machine().take_text(), "800");
    int count = 0;
    bool is_high = false;
    for (const int sample : run->machine().take_sound()) {
      if (is_high ? sample < -500 : sample > 500) {
        is_high = !is_high;
        count += is_high ? 1 : 0;
      }
    }
    return count;
  };
  EXPECT_NEAR(waves_heard("", 0), 100 + 50, 2);
  EXPECT_NEAR(waves_heard("&loop=400", 500), 100 + 4 * 50, 2);
}

TEST(AsbPicture, GivesTheScreenItsSizeColoursAndWords) {
  const std::string source =
      ".screen .address 16 .picture \"a.png\"\n"
      ".memory .word ''2 .address ''8\n&println @17";
  const std::string picture = made::indexed(3, 2, [](int x, int y) { return 1 + x - x * y; },
                                            {1, 0x102030, 0x405060, 0x708090});
  auto run = run_for(build_beside("asb", source, "a.png", picture), 1);
  EXPECT_EQ(run->machine().take_text(), "2\n");
  EXPECT_EQ(run->machine().picture().width, 3);
  EXPECT_EQ(rgb_at(run, 2, 0), 0x708090);
  EXPECT_EQ(rgb_at(run, 2, 1), 0x102030);
}

TEST(AsbPicture, IsTrueColourInLongWordsAndMayBeSmallerThanTheScreen) {
  const std::string source =
      ".memory .word ''32 .address ''8\n.screen .width 4 .height 4 .picture \"a.png\"";
  const std::string picture =
      made::true_colour(1, 2, [](int, int y) { return y == 0 ? 0xFFFFFF00 : 0x123456FF; });
  auto run = run_for(build_beside("asb", source, "a.png", picture), 1);
  EXPECT_EQ(rgb_at(run, 0, 0), 0);
  EXPECT_EQ(rgb_at(run, 0, 1), 0x123456);
}

TEST(AsbPicture, ThatHasChangedCannotBePatchedIn) {
  const auto built = [](int index) {
    return build_beside("asb", ".memory .word ''2 .address ''8\n.screen .picture \"a.png\"",
                        "a.png", made::indexed(2, 2, [index](int, int) { return index; }));
  };
  const auto machine = built(0).executable->machine->make();
  const auto can_follow = [&](int index) {
    return machine
        ->compare(built(0).executable->program.image, built(index).executable->program.image)
        .has_value();
  };
  EXPECT_TRUE(can_follow(0));
  EXPECT_FALSE(can_follow(1));
}

TEST(AsbPicture, ThatDoesNotFitIsRefusedAtItsLine) {
  const std::string picture = made::indexed(3, 1, [](int x, int) { return x; });
  const auto message = [&](const std::string& screen) {
    const std::string source = ".memory .word ''8 .address ''8\n.screen " + screen;
    const Diagnostic first = build_beside("asb", source, "a.png", picture).diagnostics.at(0);
    EXPECT_EQ(first.location->line, 2);
    return first.message;
  };
  EXPECT_THAT(message(".picture \"a.png\" .palette 0, 1"), HasSubstr("pixel at 2,0"));
  EXPECT_THAT(message(".picture \"a.png\" .width 2"), HasSubstr("3x1"));
  EXPECT_THAT(message(".picture \"b.png\""), HasSubstr("cannot find 'b.png'"));
}

}  // namespace
}  // namespace byteyard::assets
