#include "core/session/session.h"

#include "core/workbench/project_storage.h"

namespace byteyard {

Build Session::build(std::string_view language, const Files& files, const BuildOptions& options) {
  // First, so that a large project is not held three times.
  assistant_.reset();
  attempt_.reset();
  Build result = byteyard::build(language, files, options, conversions_);
  attempt_ = result.attempt;
  if (result.executable) {
    executable_ = result.executable;
    exports_ = exports_of(*executable_, options.main);
    run_options_ = {};
  }
  return result;
}

Build Session::build(std::string_view language, const BuildOptions& options,
                     std::string arguments) {
  Build result = build(language, files_, options);
  if (result.executable) {
    MemoryFiles stored = files_;
    for (const OutputFile& file : executable_->program.files) {
      stored.write(file.path, std::string(file.bytes.begin(), file.bytes.end()));
    }
    run_options_ = {std::move(arguments), std::make_shared<ProjectStorage>(std::move(stored))};
  }
  return result;
}

// Most builds are never asked about, so the index is made at the first question.
const Assistant* Session::assistant() {
  if (attempt_ && !assistant_) {
    assistant_.emplace(attempt_);
  }
  return assistant_ ? &*assistant_ : nullptr;
}

void Session::start(RunOptions options, Timeline::Keeping keeping) {
  handover_.reset();
  run_.reset();
  address_names_.reset();
  output_ = {};
  if (executable_ && executable_->program.why_it_cannot_run.empty()) {
    run_ = std::make_unique<Debugger>(executable_, std::move(options), keeping);
  }
}

Handover* Session::begin_handover(Handover::Way way) {
  handover_.reset();
  if (run_ && executable_->program.why_it_cannot_run.empty()) {
    handover_.emplace(*run_, executable_, run_options_, way);
  }
  return handover();
}

void Session::finish_handover(std::uint64_t frames_back) {
  if (!handover_) {
    return;
  }
  std::unique_ptr<Debugger> successor = handover_->finish(frames_back);
  handover_.reset();
  address_names_.reset();
  if (successor) {
    run_ = std::move(successor);
  }
}

Output& Session::output() {
  Output latest = run_ ? run_->timeline().take_output() : Output();
  if (latest.replaces_all) {
    output_ = std::move(latest);
  } else {
    output_.text += latest.text;
    for (emu::StorageChange& change : latest.storage_changes) {
      output_.add(std::move(change));
    }
  }
  return output_;
}

std::vector<DisassembledLine> Session::disassemble(std::optional<std::uint32_t> address,
                                                   int count) {
  if (!run_) {
    return {};
  }
  if (!address_names_) {
    address_names_.emplace(run_->executable());
  }
  return byteyard::disassemble(run_->executable(), *address_names_, run_->processor_kind(),
                               run_->processor(), address, count);
}

}  // namespace byteyard
