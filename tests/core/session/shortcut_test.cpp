// Whatever number is changed, starting from a snapshot must give what a whole replay does.

#include <cctype>
#include <filesystem>
#include <random>

#include "core/workbench/project_storage.h"
#include "tests/core/session/editing.h"

namespace byteyard {
namespace {

struct Played {
  const char* name;
  const char* language;
  const char* folder;
  const char* main;
  std::uint64_t frames;
};

class Shortcut : public Editing, public ::testing::WithParamInterface<Played> {
 protected:
  void SetUp() override {
    const std::string root = std::string(PROJECT_FOLDER "/") + GetParam().folder;
    for (const auto& entry : std::filesystem::directory_iterator(root)) {
      const Bytes bytes = DiskFiles().read(entry.path().string()).value();
      write(entry.path().filename().string(), {bytes.begin(), bytes.end()});
    }
    open(GetParam().language, texts[GetParam().main], GetParam().main);
  }

  void wander() {
    const char* keys[] = {"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"};
    play(GetParam().frames / 2);
    while (timeline().now().frames < GetParam().frames && run().is_alive()) {
      switch (random() % 8) {
        case 0: run().press(keys[random() % 4], ""); break;
        case 1: run().release(keys[random() % 4]); break;
        case 2:
          run().input({.kind = emu::Input::Kind::pad,
                       .buttons = static_cast<std::uint16_t>(random() % 16)});
          break;
        case 3: run().run_steps(static_cast<int>(random() % 200)); break;
        case 4: timeline().seek_frame(timeline().now().frames - random() % 5); break;
        default: play(random() % 8);
      }
    }
    play(1);
  }

  // Gives the file's earlier text.
  std::string change_a_digit() {
    std::string text = texts[GetParam().main];
    std::string earlier = text;
    std::size_t place = 0;
    do {
      place = random() % text.size();
    } while (std::isdigit(static_cast<unsigned char>(text[place])) == 0);
    text[place] = static_cast<char>(text[place] ^ 1);
    write(GetParam().main, text);
    return earlier;
  }

  // On a bare machine, which knows nothing of snapshots.
  void expect_as_if_replayed() {
    play(5);
    const Recording recording = timeline().record();
    byteyard::Run plain(session.executable(),
                        {"", std::make_shared<ProjectStorage>(session.files())});
    emu::Machine& machine = plain.machine();
    const auto run_to = [&](const Moment& moment) {
      const auto now = [&] {
        const emu::Counters counters = machine.counters();
        return Moment{counters.instructions, counters.cycles, counters.frames};
      };
      while (now().frames < moment.frames && plain.is_alive()) {
        machine.run_frame();
      }
      while (is_before(now(), moment) && plain.is_alive()) {
        machine.trace(nullptr);
      }
    };
    for (const auto& [moment, input] : recording.inputs) {
      run_to(moment);
      machine.input(input);
    }
    run_to(recording.end);
    EXPECT_EQ(machine.counters(), run().machine().counters());
    EXPECT_EQ(fingerprint_of(machine), fingerprint_of(run().machine()));
    EXPECT_EQ(machine.take_text(), session.output().text);
  }

  // With --gtest_shuffle and --gtest_repeat, each round has another seed.
  std::mt19937 random{static_cast<unsigned>(
      GTEST_FLAG_GET(shuffle) ? ::testing::UnitTest::GetInstance()->random_seed() : 1)};
};

TEST_P(Shortcut, GivesWhatAWholeReplayDoes) {
  constexpr int wanted = 5;
  wander();
  int taken = 0;
  for (int attempt = 0; attempt < 400 && taken < wanted; ++attempt) {
    const Bytes output = run().executable().program.output;
    const std::string earlier = change_a_digit();
    const Handover* handover = builds() ? session.begin_handover(Way::replay) : nullptr;
    if (handover == nullptr || handover->progress().first_frame == 0 ||
        session.executable()->program.output == output) {
      write(GetParam().main, earlier);
      continue;
    }
    ++taken;
    session.finish_handover();
    SCOPED_TRACE(attempt);
    expect_as_if_replayed();
  }
  EXPECT_EQ(taken, wanted);
}

const Played projects[] = {{"snes", "bass", "web/examples/bricks", "main.asm", 130},
                           {"cpc", "basm", "web/examples/snake", "main.asm", 200},
                           {"agon", "bsimple", "web/examples/invaders", "main.bs", 200},
                           {"asb", "asb", "tests/core/session/stages", "main.asb", 60},
                           {"baslike", "baslike", "tests/core/session/stages", "main.b", 34}};

INSTANTIATE_TEST_SUITE_P(Machines, Shortcut, ::testing::ValuesIn(projects),
                         [](const auto& info) { return info.param.name; });

}  // namespace
}  // namespace byteyard
