#include "core/cli/actions.h"

#include <fmt/format.h>

#include <filesystem>
#include <limits>

#include "core/cli/keyboard.h"
#include "core/cli/output.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/workbench/exports.h"
#include "core/workbench/project_storage.h"

namespace byteyard::cli {
namespace {

std::shared_ptr<const emu::Storage> card_of(const MemoryFiles* project,
                                            const std::shared_ptr<const FolderStorage>& folder) {
  if (project != nullptr) {
    return std::make_shared<ProjectStorage>(*project);
  }
  return folder;
}

}  // namespace

void print_now(std::FILE* stream, std::string_view text) {
  if (!text.empty()) {
    std::fwrite(text.data(), 1, text.size(), stream);
    std::fflush(stream);
  }
}

void require_file(const std::string& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) {
    throw UsageError(fmt::format("cannot read '{}': {}", path,
                                 error ? error.message() : "it is not a plain file"));
  }
}

void require_distinct(const std::string& output, const std::string& source) {
  std::error_code error;
  if (std::filesystem::equivalent(output, source, error)) {
    throw UsageError(fmt::format("writing '{}' would overwrite the source", output));
  }
}

Definition parse_definition(const std::string& text) {
  const std::size_t equals = text.find('=');
  return {text.substr(0, equals), equals == std::string::npos ? "" : text.substr(equals + 1)};
}

std::shared_ptr<const Executable> build_and_report(std::string_view language, const Files& files,
                                                   const BuildOptions& options,
                                                   const Reporting& reporting) {
  const Build result = build(language, files, options);
  print_now(reporting.printed_to, result.printed);
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (reporting.shows_warnings || diagnostic.severity == Severity::error) {
      print_now(stderr, render(diagnostic));
    }
  }
  if (result.executable && !reporting.writes_files) {
    for (const OutputFile& file : result.executable->program.files) {
      fmt::print(stderr, "byteyard: note: '{}' was not written: a link or a zip writes no file\n",
                 printable(file.path));
    }
  } else if (result.executable) {
    for (const OutputFile& file : result.executable->program.files) {
      write_file(file.path, file.bytes);
    }
    for (const std::string& path : result.executable->program.deleted_files) {
      std::error_code ignored;
      if (std::filesystem::is_regular_file(path, ignored)) {
        require_distinct(path, options.main);
        std::filesystem::remove(path, ignored);
      }
    }
  }
  return result.executable;
}

Bytes make_export(const Executable& executable, std::string_view extension) {
  std::string choices;
  for (const Export& form : exports_of(executable, "program")) {
    if (form.is_plain_output) {
      continue;
    }
    if (extension_of(form.file_name) == extension) {
      return form.make();
    }
    choices += fmt::format(" {}", extension_of(form.file_name));
  }
  throw UsageError(fmt::format("this program cannot be exported as '{}'; it can be:{}", extension,
                               choices.empty() ? " nothing but its raw output" : choices));
}

HostedRun::HostedRun(const std::shared_ptr<const Executable>& executable, std::string arguments,
                     const MemoryFiles* project)
    : kind_(*executable->machine),
      folder_(kind_.info.has_storage && project == nullptr ? std::make_shared<FolderStorage>(".")
                                                           : nullptr),
      run_(executable, {std::move(arguments), card_of(project, folder_)}) {}

void HostedRun::replay(const Recording& recording) {
  Timeline timeline(machine());
  timeline.replay(recording);
  for (bool goes_on = true; goes_on;) {
    goes_on = timeline.approach(recording.end);
    print_now(stdout, timeline.take_output().text);
    machine().take_sound();
  }
}

bool HostedRun::play(std::optional<std::uint64_t> frames) {
  std::optional<Keyboard> keyboard;
  if (kind_.info.has_keyboard) {
    keyboard.emplace();
  }
  const std::uint64_t last_frame = frames.value_or(std::numeric_limits<std::uint64_t>::max());
  bool is_stuck = false;
  while (run_.is_alive() && machine().counters().frames < last_frame && !is_stuck) {
    const bool is_waiting = machine().activity() == emu::Activity::waiting;
    if (keyboard) {
      run_.type(keyboard->read(is_waiting));
    }
    // Even a program that is stuck gets this frame: the beam may not have reached its last text.
    machine().run_frame();
    pass_on_output();
    is_stuck = is_waiting && machine().activity() == emu::Activity::waiting && keyboard &&
               keyboard->is_closed() && !frames;
  }
  pass_on_output();
  if (is_stuck) {
    print_now(stderr, "byteyard: stopped: the program waits for a key and the input has ended\n");
  }
  const std::optional<Diagnostic> fault = run_.fault();
  if (fault) {
    print_now(stderr, render(*fault));
  }
  return !fault;
}

void HostedRun::pass_on_output() {
  print_now(stdout, machine().take_text());
  machine().take_sound();
  for (const Diagnostic& notice : run_.take_notices()) {
    print_now(stderr, render(notice));
  }
  for (const emu::StorageChange& change : machine().take_storage_changes()) {
    if (folder_) {
      folder_->apply(change);
    }
  }
}

}  // namespace byteyard::cli
