#include "core/cli/source_outputs.h"

#include <fmt/format.h>

#include <filesystem>

#include "core/cli/actions.h"
#include "core/host/source_folder.h"
#include "core/host/writing.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

// Writing follows a link and deleting does not, so both its ends count.
bool reaches_outside(const std::string& path, const std::string& main) {
  const std::filesystem::path folder = host::folder_of_source(main);
  return !host::leads_into(path, folder) ||
         !host::leads_into(std::filesystem::absolute(path).parent_path(), folder);
}

void require_replaceable(const std::string& path, const Executable& executable,
                         const std::string& main) {
  require_distinct(path, main);
  for (const auto& source : executable.sources.files()) {
    require_distinct(path, source->path);
  }
  host::require_writable(path);
}

void note_if_outside(std::string_view action, const std::string& path, const std::string& main) {
  if (reaches_outside(path, main)) {
    fmt::print(stderr, "byteyard: note: the source {} '{}', outside its folder\n", action,
               printable(path));
  }
}

}  // namespace

std::vector<std::string> paths_changed_by(const Program& program) {
  std::vector<std::string> paths = program.deleted_files;
  for (const OutputFile& file : program.files) {
    paths.push_back(file.path);
  }
  return paths;
}

bool keeps_to_its_folder(const Program& program, const std::string& main) {
  bool keeps = true;
  for (const std::string& path : paths_changed_by(program)) {
    if (reaches_outside(path, main)) {
      fmt::print(stderr,
                 "byteyard: error: --confine refuses to change '{}', outside the source's folder\n",
                 printable(path));
      keeps = false;
    }
  }
  return keeps;
}

void write_source_outputs(const Executable& executable, const std::string& main,
                          const std::vector<std::string>& later) {
  const Program& program = executable.program;
  for (const std::string& path : later) {
    require_replaceable(path, executable, main);
  }
  for (const std::string& path : paths_changed_by(program)) {
    require_replaceable(path, executable, main);
  }
  for (const OutputFile& file : program.files) {
    note_if_outside("writes", file.path, main);
    host::write_file(file.path, file.bytes);
  }
  for (const std::string& path : program.deleted_files) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(path, ignored)) {
      note_if_outside("deletes", path, main);
      std::filesystem::remove(path, ignored);
    }
  }
}

}  // namespace byteyard::cli
