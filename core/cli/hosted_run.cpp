#include "core/cli/hosted_run.h"

#include <unistd.h>

#include <limits>

#include "core/cli/actions.h"
#include "core/cli/interruption.h"
#include "core/cli/keyboard.h"
#include "core/cli/recording_file.h"
#include "core/workbench/project_storage.h"

namespace byteyard::cli {
namespace {

constexpr std::uint64_t endless = std::numeric_limits<std::uint64_t>::max();
constexpr std::uint64_t frames_before_advice = 20'000;

std::shared_ptr<const emu::Storage> card_of(
    const MemoryFiles* project, const std::shared_ptr<const host::FolderStorage>& folder) {
  if (project != nullptr) {
    return std::make_shared<ProjectStorage>(*project);
  }
  return folder;
}

Debugger& started(Session& session, RunOptions options, bool keeps_input) {
  session.start(std::move(options),
                keeps_input ? Timeline::Keeping::past : Timeline::Keeping::nothing);
  return *session.run();
}

}  // namespace

HostedRun::HostedRun(Session& session, std::string arguments, const MemoryFiles* project,
                     const std::filesystem::path& card_folder, std::string recording_path)
    : kind_(*session.executable()->machine),
      folder_(kind_.info.has_storage && project == nullptr
                  ? std::make_shared<host::FolderStorage>(card_folder)
                  : nullptr),
      recording_path_(std::move(recording_path)),
      run_(started(session, {std::move(arguments), card_of(project, folder_)},
                   !recording_path_.empty())) {
  if (isatty(STDOUT_FILENO) != 0) {
    guard_.emplace();
  }
}

void HostedRun::replay(const Recording& recording, std::optional<std::uint64_t> frames) {
  Timeline& timeline = run_.timeline();
  timeline.replay(recording);
  const bool is_cut = frames.value_or(endless) < recording.end.frames;
  const Moment end = is_cut ? Moment{.frames = frames.value_or(0)} : recording.end;
  for (bool goes_on = true; goes_on;) {
    goes_on = timeline.approach(end);
    pass_on_output();
  }
}

bool HostedRun::play(std::optional<std::uint64_t> frames) {
  std::optional<Keyboard> keyboard;
  if (kind_.info.has_keyboard) {
    keyboard.emplace();
  }
  std::optional<Interruption> interruption;
  if (folder_ || !recording_path_.empty()) {
    interruption.emplace();
  }
  const std::uint64_t last_frame = frames.value_or(endless);
  bool is_stuck = false;
  while (run_.is_alive() && machine().counters().frames < last_frame && !is_stuck &&
         !Interruption::has_come() && std::ferror(stdout) == 0) {
    const bool is_waiting = machine().activity() == emu::Activity::waiting;
    if (keyboard) {
      run_.type(keyboard->read(is_waiting));
    }
    // Even a program that is stuck gets this frame: the beam may not have reached its last text.
    run_.run_frame();
    pass_on_output();
    if (!frames && machine().counters().frames == frames_before_advice &&
        isatty(STDERR_FILENO) != 0) {
      print_now(stderr, "byteyard: still running; --frames N stops a program that never ends\n");
    }
    is_stuck = is_waiting && machine().activity() == emu::Activity::waiting && keyboard &&
               keyboard->is_closed() && !frames;
  }
  pass_on_output();
  store(machine().unsaved_files());
  if (!recording_path_.empty()) {
    write_recording_file(recording_path_, run_.timeline().record());
  }
  if (is_stuck) {
    print_now(stderr, "byteyard: stopped: the program waits for a key and the input has ended\n");
  }
  const std::optional<Diagnostic> fault = run_.fault();
  if (fault) {
    print_now(stderr, render(*fault));
  }
  return !fault;
}

void HostedRun::print(std::string_view text) {
  print_now(stdout, guard_ ? guard_->filter(text) : text);
}

void HostedRun::pass_on_output() {
  const Output output = run_.timeline().take_output();
  print(output.text);
  machine().take_sound();
  for (const Diagnostic& notice : run_.take_notices()) {
    print_now(stderr, render(notice));
  }
  store(output.storage_changes);
}

void HostedRun::store(const std::vector<emu::StorageChange>& changes) const {
  for (const emu::StorageChange& change : changes) {
    if (folder_) {
      folder_->apply(change);
    }
  }
}

}  // namespace byteyard::cli
