#include "core/testing/trial.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "core/testing/machine_checks.h"
#include "core/testing/output_checks.h"
#include "core/testing/picture_checks.h"
#include "core/testing/script.h"

namespace byteyard::testing {
namespace {

using Clock = std::chrono::steady_clock;

// How long a program is watched for a fault when nothing is expected of its run.
constexpr std::uint64_t frames_to_watch = 100;
// How long any other has to end in, after its last input, unless it says.
constexpr std::uint64_t frames_to_end_in = 3000;
constexpr std::size_t most_text = std::size_t{16} << 20;

class Trial {
 public:
  Trial(const Test& test, double timeout_seconds)
      : test_(test), verdict_(test), timeout_seconds_(timeout_seconds) {}

  Outcome carry_out() {
    try {
      if (test_.problem.empty()) {
        build_and_check();
      } else {
        verdict_.fail(test_.problem);
      }
    } catch (const BadExpectation& error) {
      verdict_.fail(error.expectation, error.what());
      is_trusted_ = false;
    } catch (const std::exception& error) {
      verdict_.fail(error.what());
      is_trusted_ = false;
    }
    Outcome outcome = std::move(verdict_.outcome());
    outcome.seconds = seconds_so_far();
    if (!is_trusted_) {
      outcome.rewrites.clear();
      outcome.screenshots.clear();
    }
    return outcome;
  }

 private:
  Expectations all(std::initializer_list<Kind> kinds) const {
    return of_kinds(test_.expectations, kinds);
  }

  Expectations about_the_run() const {
    return all({Kind::contains, Kind::holds, Kind::memory, Kind::cycles, Kind::screenshot,
                Kind::picture, Kind::frames});
  }

  double seconds_so_far() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  void build_and_check() {
    check_words(test_.expectations);
    const emu::MachineInfo& machine = machine_of(*find_language(test_.language)).info;
    script_ = read_script(test_.expectations, machine);
    const Build result = build(test_.language, *test_.files, build_options(machine));
    printed_ = printed_lines(result.printed);
    messages_ = result.diagnostics;

    std::optional<Run> run;
    if (result.executable && should_run(result.executable->program)) {
      run.emplace(result.executable, RunOptions{arguments_, test_.card});
      if (!play(*run)) {
        is_trusted_ = false;
        return;
      }
    }
    check_messages(messages_, verdict_);
    // What a broken program puts out says nothing more, and must not become what is expected.
    const Outcome& so_far = verdict_.outcome();
    const bool has_stopped = !result.executable || (run && run->fault());
    if (has_stopped && so_far.failures.size() > so_far.rewrites.size()) {
      is_trusted_ = false;
      return;
    }
    if (!result.executable && !(about_the_run().empty() && all({Kind::bytes}).empty())) {
      throw BadExpectation(about_the_run().empty() ? all({Kind::bytes})[0] : about_the_run()[0],
                           "this cannot be checked, since the build fails");
    }
    check_text(printed_,
               !about_the_run().empty() || all({Kind::bytes, Kind::error, Kind::warning}).empty(),
               verdict_);
    if (result.executable) {
      check_bytes(result.executable->program.output, verdict_);
    }
    if (run) {
      check_machine(*run, verdict_);
      check_picture(*run, verdict_);
    }
  }

  BuildOptions build_options(const emu::MachineInfo& machine) {
    BuildOptions options = test_.options;
    for (const Expectation& source : all({Kind::dialect})) {
      if (const auto problem = check_choice(test_.language, source.text)) {
        throw BadExpectation(source, *problem);
      }
      options.dialect = source.text;
    }
    arguments_ = test_.arguments;
    for (const Expectation& source : all({Kind::arguments})) {
      if (!machine.takes_arguments) {
        throw BadExpectation(source, fmt::format("the {} takes no arguments", machine.name));
      }
      arguments_ = source.text;
    }
    return options;
  }

  // Also notes what, if anything, asks for more than the build has given.
  bool should_run(const Program& program) {
    const Expectations lines = all({Kind::prints});
    const Expectations messages = all({Kind::error, Kind::warning});
    if (const Expectations direct = about_the_run(); !direct.empty()) {
      reason_to_run_ = direct.front();
    } else if (!script_.empty()) {
      reason_to_run_ = script_.back().source;
    } else if (lines.size() > printed_.size()) {
      reason_to_run_ = lines.back();
    } else if (messages.size() > messages_.size()) {
      reason_to_run_ = messages.back();
    }
    if (!program.why_it_cannot_run.empty()) {
      if (!about_the_run().empty() || !script_.empty()) {
        throw BadExpectation(*reason_to_run_, program.why_it_cannot_run);
      }
      return false;
    }
    return reason_to_run_ || all({Kind::bytes, Kind::prints}).empty();
  }

  // False if it had to be broken off.
  bool play(Run& run) {
    const Expectations stated = all({Kind::frames});
    const std::uint64_t last_cue = script_.empty() ? 0 : script_.back().frame;
    std::uint64_t last_frame = reason_to_run_ ? last_cue + frames_to_end_in : frames_to_watch;
    if (!stated.empty()) {
      last_frame = read_count(stated[0], stated[0].text);
    }

    emu::Machine& machine = run.machine();
    std::string text;
    auto cue = script_.begin();
    bool is_stuck = false;
    while (run.is_alive() && machine.counters().frames < last_frame && !is_stuck) {
      for (; cue != script_.end() && cue->frame <= machine.counters().frames; ++cue) {
        for (const emu::Input& event : cue->events) {
          run.input(event);
        }
      }
      const bool was_waiting = machine.activity() == emu::Activity::waiting;
      machine.run_frame();
      collect(run, text);
      is_stuck = was_waiting && machine.activity() == emu::Activity::waiting &&
                 cue == script_.end() && stated.empty();
      if (!is_within_limits(text, machine)) {
        return false;
      }
    }
    collect(run, text);
    const Items lines = printed_lines(text);
    printed_.insert(printed_.end(), lines.begin(), lines.end());

    if (const std::optional<Diagnostic> fault = run.fault()) {
      messages_.push_back(*fault);
    } else if (cue != script_.end()) {
      throw BadExpectation(cue->source, fmt::format("the run ended at frame {}, before this input",
                                                    machine.counters().frames));
    } else if (run.is_alive() && !is_stuck && stated.empty() && reason_to_run_) {
      // The checks go on, since a diff is often the quickest way to the cause.
      verdict_.fail(*reason_to_run_, fmt::format("the program has not ended after {} frames; "
                                                 "if it never does, say '=> frames N'",
                                                 last_frame));
      is_trusted_ = false;
    }
    return true;
  }

  // Changes to the card stay in the machine.
  void collect(Run& run, std::string& text) {
    text += run.machine().take_text();
    run.machine().take_sound();
    run.machine().take_storage_changes();
    for (Diagnostic& notice : run.take_notices()) {
      messages_.push_back(std::move(notice));
    }
  }

  bool is_within_limits(const std::string& text, const emu::Machine& machine) {
    if (text.size() > most_text) {
      verdict_.fail(fmt::format("the program has printed more than {} MiB", most_text >> 20));
      return false;
    }
    if (seconds_so_far() > timeout_seconds_) {
      verdict_.fail(fmt::format("the time budget of {} s ran out at frame {}; --timeout sets it",
                                timeout_seconds_, machine.counters().frames));
      return false;
    }
    return true;
  }

  const Test& test_;
  Verdict verdict_;
  double timeout_seconds_;
  Clock::time_point start_ = Clock::now();
  bool is_trusted_ = true;  // What it has put out is fit to be expected.

  std::vector<Cue> script_;
  std::string arguments_;
  std::optional<Expectation> reason_to_run_;
  Items printed_;
  std::vector<Diagnostic> messages_;
};

}  // namespace

Outcome try_test(const Test& test, double timeout_seconds) {
  return Trial(test, timeout_seconds).carry_out();
}

}  // namespace byteyard::testing
