#include "core/cli/recording_file.h"

#include <fmt/format.h>

#include <filesystem>

#include "core/cli/actions.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/project/packing/fields.h"
#include "core/source/text.h"

namespace byteyard::cli {

Recording read_recording_file(const std::string& path) {
  require_file(path);
  try {
    return project::read_recording_fields(decode_text(DiskFiles().read(path).value_or(Bytes())));
  } catch (const project::ProjectError& error) {
    throw UsageError(fmt::format("cannot replay '{}': {}", path, error.what()));
  }
}

// It is written only at the end, when what was played could not be had again.
void require_room_for_recording(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (!fs::is_directory(fs::absolute(path).parent_path(), ignored) ||
      fs::is_directory(path, ignored)) {
    throw UsageError(fmt::format("cannot write '{}': it names no file in a folder", path));
  }
  host::require_writable(path);
}

void write_recording_file(const std::string& path, const Recording& recording) {
  host::write_file(path, project::write_recording_fields(recording));
}

}  // namespace byteyard::cli
