#include <fmt/format.h>
#include <gtest/gtest.h>

#include "core/lang/bsimple/language.h"
#include "tests/core/bsimple/harness.h"

namespace byteyard::bsimple {
namespace {

using namespace std::string_literals;

constexpr emu::Pixel black{0, 0, 0};
constexpr emu::Pixel red{255, 0, 0};
constexpr emu::Pixel green{0, 255, 0};

// Two by two pixels: three red, then one green.
const std::map<std::string, std::string> pictures = {
    {"plain.agi", "IM\4\0\2\0\2\0\0\xC3\xC3\xC3\xCC"s},
    {"runs.agi", "IM\4\0\2\0\2\0\1\2\0\3\xC3\1\xCC"s},
};

void run_frames(emu::Machine& machine, int count) {
  for (; count > 0; --count) {
    machine.run_frame();
  }
}

std::unique_ptr<emu::Machine> draw(const std::string& body) {
  const Built built(all_imports + "var map[94];\nmain() { arcade_init(8);" + body + "getc(); }", {},
                    pictures);
  std::unique_ptr<emu::Machine> machine = built.start();
  run_frames(*machine, 10);
  return machine;
}

emu::Pixel pixel(emu::Machine& machine, int x, int y) {
  const emu::Picture picture = machine.picture();
  return picture.pixels[y * picture.width + x];
}

TEST(Library, EveryNameLinksAlone) {
  for (const Syntax::Words& words : language().syntax().words) {
    for (const std::string& name : words.words) {
      if (words.highlight == Highlight::function) {
        const Built built(fmt::format("{}main() {{ return &{}; }}", all_imports, name));
        EXPECT_EQ(built.messages, "") << name;
      }
    }
  }
}

TEST(Library, PassesAtMostSixteenArguments) {
  const Built built(all_imports + R"(main(argc, argv) {
    printf("%d %s %s", argc, [*argv -> 0], [*argv -> argc - 1]);
  })");
  EXPECT_EQ(built.run("one   two "), "2 one two");
  EXPECT_EQ(built.run("a b c d e f g h i j k l m n o p q r"), "16 a p");
}

TEST(Library, LoadsPlainAndPackedPictures) {
  for (const auto& [path, content] : pictures) {
    const auto machine =
        draw(fmt::format("agi_load(300, \"{}\"); bitmap_draw(300, 260, 20);", path));
    EXPECT_EQ(pixel(*machine, 260, 21), red) << path;
    EXPECT_EQ(pixel(*machine, 261, 21), green) << path;
    EXPECT_EQ(pixel(*machine, 262, 21), black) << path;
  }
}

TEST(Library, DrawsATileMapBelowOneFreeRow) {
  const auto machine = draw(R"(var i;
    for (i = 0; i < 94; i = i + 1) { [map -> i] = 0; }
    *(&map + 279) = 2;
    agi_load(12, "plain.agi");
    draw_tilemap(10, &map);)");
  EXPECT_EQ(pixel(*machine, 19 * 16, 14 * 16), red);
  EXPECT_EQ(pixel(*machine, 18 * 16, 14 * 16), black);
}

TEST(Library, MovesASprite) {
  const auto machine = draw(R"(agi_load(5, "plain.agi");
    sprite_select(0); sprite_set_frames(2, 5, 5); sprite_show(); sprites_activate(1);
    sprite_position(300, 50); sprite_move(-10, 1); sprites_update();)");
  EXPECT_EQ(pixel(*machine, 290, 51), red);
  EXPECT_EQ(pixel(*machine, 300, 50), black);
}

TEST(Library, SeesEachKeyAndEachSwitchOfTheJoystick) {
  const Built built(all_imports + R"(main() {
    kbd_init(); joystick_enable(); sleepf(2); waitframe();
    printf("%d%d%d%d%d%d", -input_is_left(), -input_is_right(), -input_is_up(), -input_is_down(),
           -input_is_a(), -input_is_b());
  })");
  const std::vector<std::pair<std::string, std::uint16_t>> controls = {
      {"ArrowLeft", emu::button::left}, {"ArrowRight", emu::button::right},
      {"ArrowUp", emu::button::up},     {"ArrowDown", emu::button::down},
      {"KeyZ", emu::button::south},     {"KeyX", emu::button::east}};
  for (std::size_t index = 0; index < controls.size(); ++index) {
    const auto& [key, button] = controls[index];
    for (const emu::Input& input : {emu::Input{.kind = emu::Input::Kind::key_down, .key = key},
                                    emu::Input{.kind = emu::Input::Kind::pad, .buttons = button}}) {
      const auto machine = built.start();
      machine->input(input);
      run_frames(*machine, 6);
      EXPECT_EQ(machine->take_text(), "000000"s.replace(index, 1, "1")) << key;
    }
  }
}

}  // namespace
}  // namespace byteyard::bsimple
