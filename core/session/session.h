#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/assistant/assistant.h"
#include "core/debug/debugger.h"
#include "core/debug/disassembly.h"
#include "core/debug/handover.h"
#include "core/workbench/exports.h"

namespace byteyard {

// One open project: its files, its last build, the editor's help with that, and its run. A shell
// keeps no state of its own about any of these.
class Session {
 public:
  // For a project that is held in memory.
  MemoryFiles& files() { return files_; }
  assets::Cache& conversions() { return conversions_; }

  // Either keeps the run, and if it fails the last good build too.
  Build build(std::string_view language, const Files& files, const BuildOptions& options);
  // Of the session's own files. The machine's card will hold them, with what the source writes.
  Build build(std::string_view language, const BuildOptions& options, std::string arguments);

  // Of the last good build. Null and empty before it.
  const std::shared_ptr<const Executable>& executable() const { return executable_; }
  std::span<const Export> exports() const { return exports_; }
  // It answers from the last build, good or not. Null if that left nothing.
  const Assistant* assistant();

  // Each powers the machine on afresh with the last good build, if that can run.
  void start() { start(run_options_, Timeline::Keeping::past); }
  void start(RunOptions options, Timeline::Keeping keeping);
  // Null unless one has started.
  Debugger* run() { return run_.get(); }

  // Begins to bring the last good build to where the run stands, in place of any that was on its
  // way. The run goes on as it is until that is finished. Null if there is no run, or no such
  // build.
  Handover* begin_handover(Handover::Way way);
  // Null unless one has begun.
  Handover* handover() { return handover_ ? &*handover_ : nullptr; }
  // See `Handover::finish`. Breakpoints must then be set again.
  void finish_handover(std::uint64_t frames_back = 0);

  // What the run has put out, less the parts that the caller has taken from it.
  Output& output();
  // In the processor that the debugger stands on.
  std::vector<DisassembledLine> disassemble(std::optional<std::uint32_t> address, int count);

 private:
  MemoryFiles files_;
  assets::Cache conversions_{built_in_converter()};

  std::shared_ptr<const Executable> attempt_;
  std::optional<Assistant> assistant_;

  std::shared_ptr<const Executable> executable_;
  std::vector<Export> exports_;
  RunOptions run_options_;

  std::unique_ptr<Debugger> run_;
  std::optional<Handover> handover_;
  std::optional<AddressNames> address_names_;
  Output output_;
};

}  // namespace byteyard
