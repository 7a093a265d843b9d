#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/cli/folder_storage.h"
#include "core/workbench/build.h"
#include "core/workbench/run.h"
#include "core/workbench/timeline.h"

// What every command does, whichever flags it was asked with.
namespace byteyard::cli {

void print_now(std::FILE* stream, std::string_view text);

// Each throws a UsageError.
void require_file(const std::string& path);
void require_distinct(const std::string& output, const std::string& source);

// `NAME` or `NAME=VALUE`.
Definition parse_definition(const std::string& text);

struct Reporting {
  std::FILE* printed_to = stdout;
  bool shows_warnings = true;
  bool writes_files = true;  // Otherwise a note tells of each file that the source names.
};

// Builds, and prints the messages. After a good build it writes the files that the
// source names; after a failed one it gives null.
std::shared_ptr<const Executable> build_and_report(std::string_view language, const Files& files,
                                                   const BuildOptions& options,
                                                   const Reporting& reporting = {});

// The form of a program that has this extension. Throws a UsageError if it has none.
Bytes make_export(const Executable& executable, std::string_view extension);

// A run on the host: standard input and output are its terminal, the current folder its card.
class HostedRun {
 public:
  // With `project`, its files are the card instead, and changes last only as long as the run.
  HostedRun(const std::shared_ptr<const Executable>& executable, std::string arguments,
            const MemoryFiles* project = nullptr);

  // Brings a run that has not begun to the end of a recording.
  void replay(const Recording& recording);
  // Until the program stops, or `frames` have passed. False after a fault, which is printed.
  bool play(std::optional<std::uint64_t> frames);
  emu::Machine& machine() { return run_.machine(); }

 private:
  void pass_on_output();

  const MachineKind& kind_;
  std::shared_ptr<const FolderStorage> folder_;  // Null unless the card is the current folder.
  Run run_;
};

}  // namespace byteyard::cli
