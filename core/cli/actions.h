#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/host/source_folder.h"
#include "core/session/session.h"

// What every command does, whichever flags it was asked with.
namespace byteyard::cli {

void print_now(std::FILE* stream, std::string_view text);

// Each throws a UsageError.
void require_file(const std::string& path);
void require_distinct(const std::string& output, const std::string& source);
void require_unconverted(const std::string& output, const std::vector<assets::Asset>& assets);

// Prints an error for each file that --confine has kept from a build. True if there is any.
bool report_refusals(const host::SourceFolder& folder);

struct Reporting {
  std::FILE* printed_to = stdout;
  bool shows_warnings = true;
  bool writes_files = true;  // Otherwise a note tells of each file that the source names.
  // What the command goes on to write. None may be one of the build's sources.
  std::vector<std::string> outputs;
  const host::SourceFolder* confined = nullptr;  // The build's files, with --confine.
};

// Builds, and prints the messages. After a good build it writes the files that the
// source names; after a failed one it gives null.
std::shared_ptr<const Executable> build_and_report(Session& session, std::string_view language,
                                                   const Files& files, const BuildOptions& options,
                                                   const Reporting& reporting = {});
// For a program that is not to be run.
std::shared_ptr<const Executable> build_and_report(std::string_view language, const Files& files,
                                                   const BuildOptions& options,
                                                   const Reporting& reporting = {});

// The form of a program that has this extension. Throws a UsageError if it has none.
Bytes make_export(const Executable& executable, std::string_view extension);

}  // namespace byteyard::cli
