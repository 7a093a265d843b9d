#include "core/debug/timeline.h"

#include <gtest/gtest.h>

#include <random>

#include "core/debug/debugger.h"
#include "tests/core/debug/fingerprint.h"

namespace byteyard {
namespace {

struct Example {
  const char* language;
  const char* folder;
  const char* main;
};

// All that can be seen of a run.
struct Sight {
  Moment moment;
  std::size_t state = 0;
  std::string text;

  bool operator==(const Sight&) const = default;
};

class Rewinding : public testing::TestWithParam<Example> {
 protected:
  void SetUp() override {
    const auto& [language, folder, main] = GetParam();
    const std::string root = std::string(PROJECT_FOLDER "/") + folder;
    const Build result =
        build(language, DiskFiles(), {.main = root + "/" + main, .include_folders = {root}});
    ASSERT_TRUE(result.executable);
    executable_ = result.executable;
    restart();
  }

  void restart() {
    debugger_.emplace(executable_);
    text_.clear();
  }

  Debugger& debugger() { return *debugger_; }

  Sight look() {
    const Output output = debugger_->timeline().take_output();
    text_ = output.replaces_all ? output.text : text_ + output.text;
    // Only the end of a long text is kept.
    text_.erase(0, text_.size() - std::min<std::size_t>(text_.size(), 50000));
    return {debugger_->timeline().now(), fingerprint_of(debugger_->machine()), text_};
  }

  void give_random_input() {
    const char* keys[] = {"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"};
    switch (random() % 4) {
      case 0: debugger_->press(keys[random() % 4], ""); break;
      case 1: debugger_->release(keys[random() % 4]); break;
      case 2: debugger_->type("z\n"); break;
      default:
        debugger_->input(
            {.kind = emu::Input::Kind::pad, .buttons = static_cast<std::uint16_t>(random() % 16)});
    }
  }

  std::mt19937 random{7};

 private:
  std::shared_ptr<const Executable> executable_;
  std::optional<Debugger> debugger_;
  std::string text_;
};

TEST_P(Rewinding, StepsBackUndoStepsForward) {
  for (int round = 0; round < 4; ++round) {
    for (auto frames = random() % 20; frames > 0; --frames) {
      debugger().run_frame();
    }
    std::vector<Sight> sights;
    for (int step = 0; step < 8; ++step) {
      sights.push_back(look());
      give_random_input();
      debugger().run_steps(1);
    }
    for (auto count = 1 + random() % 8; count > 0; --count) {
      debugger().look_for(Debugger::Past::instruction);
      ASSERT_EQ(debugger().go_back(), Debugger::Stop::goal);
      ASSERT_TRUE(look() == sights.back()) << "round " << round << ", step " << sights.size();
      sights.pop_back();
    }
  }
}

TEST_P(Rewinding, AnyMomentComesBackWithItsInput) {
  std::vector<Sight> sights;
  for (int turn = 0; turn < 40; ++turn) {
    sights.push_back(look());
    give_random_input();
    for (auto frames = random() % 8; frames > 0; --frames) {
      debugger().run_frame();
    }
    debugger().run_steps(static_cast<int>(1 + random() % 300));
  }
  ASSERT_TRUE(debugger().is_alive());
  std::shuffle(sights.begin(), sights.end(), random);
  for (const Sight& sight : sights) {
    debugger().timeline().seek(sight.moment);
    ASSERT_TRUE(look() == sight) << "frame " << sight.moment.frames;
  }
}

TEST_P(Rewinding, AnyCountOfInstructionsComesBack) {
  debugger().run_steps(40);
  const Sight early = look();
  debugger().timeline().seek_frame(20);
  const std::uint64_t last = debugger().timeline().now().instructions;
  for (const std::uint64_t count : {last - last / 30, early.moment.instructions}) {
    debugger().timeline().seek_instruction(count);
    EXPECT_EQ(debugger().timeline().now().instructions, count);
  }
  EXPECT_TRUE(look() == early);
}

// The plain run is a bare machine, given the input that the recording says took effect.
TEST_P(Rewinding, AnyWanderEndsAsAPlainRunDoes) {
  for (int round = 0; round < 3; ++round) {
    restart();
    Timeline& timeline = debugger().timeline();
    for (int turn = 0; turn < 24; ++turn) {
      switch (random() % 8) {
        case 0:
        case 1: give_random_input(); break;
        case 2: debugger().run_steps(static_cast<int>(1 + random() % 200)); break;
        case 3: timeline.seek_frame(random() % (timeline.last_frame() + 1)); break;
        case 4:
          debugger().look_for(random() % 2 == 0 ? Debugger::Past::instruction
                                                : Debugger::Past::line);
          debugger().go_back();
          break;
        case 5:
          debugger().set_goal(static_cast<Debugger::Goal>(1 + random() % 3));
          debugger().run_frame();
          debugger().set_goal(Debugger::Goal::none);
          break;
        default:
          for (auto frames = random() % 12; frames > 0; --frames) {
            debugger().run_frame();
          }
      }
    }
    debugger().run_frame();
    const Sight wandered = look();
    const Recording recording = timeline.record();

    restart();
    emu::Machine& machine = debugger().machine();
    const auto run_to = [&](const Moment& moment) {
      while (machine.counters().frames < moment.frames) {
        machine.run_frame();
      }
      while (is_before(debugger().timeline().now(), moment)) {
        machine.trace(nullptr);
      }
    };
    for (const auto& [moment, input] : recording.inputs) {
      run_to(moment);
      machine.input(input);
    }
    run_to(recording.end);
    ASSERT_TRUE(look() == wandered) << "round " << round;
  }
}

// None of them ends.
const Example examples[] = {{"basm", "web/examples/snake", "main.asm"},
                            {"basm", "web/examples/typewriter", "main.asm"},
                            {"bass", "web/examples/bricks", "main.asm"},
                            {"bsimple", "web/examples/invaders", "main.bs"},
                            {"bsimple", "web/examples/adventure", "main.bs"},
                            {"asb", "web/examples/comet", "main.asb"},
                            {"baslike", "tests/core/workbench/counter", "main.b"}};

INSTANTIATE_TEST_SUITE_P(Machines, Rewinding, testing::ValuesIn(examples), [](const auto& info) {
  const std::string folder = info.param.folder;
  return folder.substr(folder.rfind('/') + 1);
});

}  // namespace
}  // namespace byteyard
