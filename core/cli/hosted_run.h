#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "core/cli/terminal.h"
#include "core/host/folder_storage.h"
#include "core/session/session.h"

namespace byteyard::cli {

// A run on the host: standard input and output are its terminal, and a folder its card.
class HostedRun {
 public:
  // Starts the session's last good build, which can run.
  // With `project`, its files are the card instead, and changes last only as long as the run.
  // With `recording_path`, `play` ends by writing a recording there, even after Ctrl+C.
  HostedRun(Session& session, std::string arguments, const MemoryFiles* project = nullptr,
            const std::filesystem::path& card_folder = ".", std::string recording_path = {});

  // Brings a run that has not begun to the end of a recording, or only as far as `frames`.
  void replay(const Recording& recording, std::optional<std::uint64_t> frames);
  // Until the program stops, or `frames` have passed. False after a fault, which is printed.
  bool play(std::optional<std::uint64_t> frames);
  emu::Machine& machine() { return run_.machine(); }

 private:
  void print(std::string_view text);
  void pass_on_output();
  void store(const std::vector<emu::StorageChange>& changes) const;

  const MachineKind& kind_;
  std::shared_ptr<const host::FolderStorage> folder_;  // Null unless the card is a folder.
  std::string recording_path_;
  Debugger& run_;
  std::optional<TerminalGuard> guard_;  // If standard output is a terminal.
};

}  // namespace byteyard::cli
