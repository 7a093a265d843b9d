#include "core/testing/trial.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/source/path.h"
#include "core/testing/machine_checks.h"
#include "core/testing/output_checks.h"
#include "core/testing/picture_checks.h"

namespace byteyard::testing {
namespace {

// How long a program is watched for a fault when nothing is expected of its run.
constexpr std::uint64_t frames_to_watch = 100;
// How long any other has to end in, after its last input, unless it says.
constexpr std::uint64_t frames_to_end_in = 3000;
constexpr std::size_t most_text = std::size_t{16} << 20;

}  // namespace

bool Trial::advance(int most_frames) {
  try {
    if (stage_ == Stage::building) {
      start();
    }
    for (; most_frames > 0 && has_more_to_play(); --most_frames) {
      play_frame();
    }
    if (stage_ == Stage::playing && !has_more_to_play()) {
      stage_ = Stage::over;
      end_run();
      check();
    }
  } catch (const BadExpectation& error) {
    verdict_.fail(error.expectation, error.what());
    is_trusted_ = false;
    stage_ = Stage::over;
  } catch (const std::exception& error) {
    break_off(error.what());
  }
  return stage_ != Stage::over;
}

void Trial::break_off(std::string_view reason) {
  verdict_.fail(reason);
  is_trusted_ = false;
  stage_ = Stage::over;
}

Outcome Trial::take_outcome() {
  Outcome outcome = std::move(verdict_.outcome());
  if (!is_trusted_) {
    outcome.rewrites.clear();
    outcome.screenshots.clear();
  }
  return outcome;
}

Expectations Trial::all(std::initializer_list<Kind> kinds) const {
  return of_kinds(test_.expectations, kinds);
}

Expectations Trial::about_the_run() const {
  return all({Kind::contains, Kind::holds, Kind::memory, Kind::cycles, Kind::screenshot,
              Kind::picture, Kind::frames});
}

void Trial::start() {
  if (!test_.problem.empty()) {
    return break_off(test_.problem);
  }
  stage_ = Stage::playing;
  check_words(test_.expectations);
  const Build result = build(test_.language, *test_.files, build_options());
  executable_ = result.executable;
  printed_ = printed_lines(result.printed);
  messages_ = result.diagnostics;

  const MachineKind* named = find_machine(result.machine);
  const MachineKind& machine =
      named != nullptr ? *named : machine_of(*find_language(test_.language));
  script_ = read_script(test_.expectations, machine.info);
  std::string arguments = arguments_for(machine.info);
  if (!executable_ || !should_run(executable_->program)) {
    return;
  }
  const Expectations stated = all({Kind::frames});
  const std::uint64_t last_cue = script_.empty() ? 0 : script_.back().frame;
  last_frame_ = reason_to_run_ ? last_cue + frames_to_end_in : frames_to_watch;
  is_length_stated_ = !stated.empty();
  if (is_length_stated_) {
    last_frame_ = read_count(stated[0], stated[0].text);
  }
  run_.emplace(executable_, RunOptions{std::move(arguments), test_.card});
}

BuildOptions Trial::build_options() const {
  BuildOptions options = test_.options;
  for (const Expectation& source : all({Kind::dialect})) {
    if (const auto problem = check_choice(test_.language, source.text)) {
      throw BadExpectation(source, *problem);
    }
    options.dialect = source.text;
  }
  for (const Expectation& source : all({Kind::machine})) {
    if (const auto problem = check_choice(test_.language, "", source.text)) {
      throw BadExpectation(source, *problem);
    }
    options.machine = source.text;
  }
  for (const Expectation& source : all({Kind::language})) {
    if (const auto problem = check_choice(source.text, "")) {
      throw BadExpectation(source, *problem);
    }
  }
  for (const Expectation& source : all({Kind::define})) {
    const Definition own = parse_definition(source.text);
    std::erase_if(options.definitions,
                  [&](const Definition& other) { return other.name == own.name; });
    options.definitions.push_back(own);
  }
  const std::string_view folder = folder_of(test_.options.main);
  for (const Expectation& source : all({Kind::include})) {
    options.include_folders.push_back(join_path(folder, source.text));
  }
  for (const Expectation& source : all({Kind::program})) {
    options.main = join_path(folder, source.text);
    if (!test_.files->exists(options.main)) {
      throw BadExpectation(source, fmt::format("there is no program '{}'", options.main));
    }
  }
  return options;
}

std::string Trial::arguments_for(const emu::MachineInfo& machine) const {
  std::string arguments = test_.arguments;
  for (const Expectation& source : all({Kind::arguments})) {
    if (!machine.takes_arguments) {
      throw BadExpectation(source, fmt::format("the {} takes no arguments", machine.name));
    }
    arguments = source.text;
  }
  return arguments;
}

// Also notes what, if anything, asks for more than the build has given.
bool Trial::should_run(const Program& program) {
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

bool Trial::has_more_to_play() const {
  return stage_ == Stage::playing && run_ && run_->is_alive() && frames() < last_frame_ &&
         !is_stuck_;
}

void Trial::play_frame() {
  for (; next_cue_ < script_.size() && script_[next_cue_].frame <= frames(); ++next_cue_) {
    for (const emu::Input& event : script_[next_cue_].events) {
      run_->input(event);
    }
  }
  emu::Machine& machine = run_->machine();
  const bool was_waiting = machine.activity() == emu::Activity::waiting;
  machine.run_frame();
  collect();
  is_stuck_ = was_waiting && machine.activity() == emu::Activity::waiting &&
              next_cue_ == script_.size() && !is_length_stated_;
  if (text_.size() > most_text) {
    break_off(fmt::format("the program has printed more than {} MiB", most_text >> 20));
  }
}

// Changes to the card stay in the machine.
void Trial::collect() {
  text_ += run_->machine().take_text();
  run_->machine().take_sound();
  run_->machine().take_storage_changes();
  for (Diagnostic& notice : run_->take_notices()) {
    messages_.push_back(std::move(notice));
  }
}

void Trial::end_run() {
  if (!run_) {
    return;
  }
  collect();
  const Items lines = printed_lines(text_);
  printed_.insert(printed_.end(), lines.begin(), lines.end());

  if (const std::optional<Diagnostic> fault = run_->fault()) {
    messages_.push_back(*fault);
  } else if (next_cue_ < script_.size()) {
    throw BadExpectation(script_[next_cue_].source,
                         fmt::format("the run ended at frame {}, before this input", frames()));
  } else if (run_->is_alive() && !is_stuck_ && !is_length_stated_ && reason_to_run_) {
    // The checks go on, since a diff is often the quickest way to the cause.
    verdict_.fail(*reason_to_run_, fmt::format("the program has not ended after {} frames; "
                                               "if it never does, say '=> frames N'",
                                               last_frame_));
    is_trusted_ = false;
  }
}

void Trial::check() {
  // Only a program's own lines could expect its warnings.
  if (!all({Kind::program}).empty()) {
    std::erase_if(messages_,
                  [](const Diagnostic& message) { return message.severity != Severity::error; });
  }
  check_messages(messages_, verdict_);
  // What a broken program puts out says nothing more, and must not become what is expected.
  const Outcome& so_far = verdict_.outcome();
  const bool has_stopped = !executable_ || (run_ && run_->fault());
  if (has_stopped && so_far.failures.size() > so_far.rewrites.size()) {
    is_trusted_ = false;
    return;
  }
  if (!executable_ && !(about_the_run().empty() && all({Kind::bytes}).empty())) {
    throw BadExpectation(about_the_run().empty() ? all({Kind::bytes})[0] : about_the_run()[0],
                         "this cannot be checked, since the build fails");
  }
  check_text(printed_,
             !about_the_run().empty() || all({Kind::bytes, Kind::error, Kind::warning}).empty(),
             verdict_);
  if (executable_) {
    check_bytes(executable_->program.output, verdict_);
  }
  if (run_) {
    check_machine(*run_, verdict_);
    check_picture(*run_, verdict_);
  }
}

}  // namespace byteyard::testing
