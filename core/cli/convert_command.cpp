#include "core/cli/convert_command.h"

#include <fmt/format.h>

#include <stdexcept>

#include "core/assets/converting_files.h"
#include "core/cli/actions.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/source/text.h"

namespace byteyard::cli {

ExitCode convert_asset(const Arguments& arguments) {
  const std::optional<ConvertedName> name = split_converted_name(arguments.file);
  if (!name) {
    throw UsageError(fmt::format("'{0}' names no form; write it in quotes, as \"{0}?tiles=snes4\"",
                                 arguments.file));
  }
  const DiskFiles disk;
  const std::string file = disk.real_path(std::string(name->file));
  require_file(file);

  assets::Cache cache(built_in_converter());
  const assets::ConvertingFiles files(
      disk, cache, [](const std::string& message) { throw std::runtime_error(message); });
  const std::optional<Bytes> bytes = files.read(arguments.file);
  const std::vector<assets::Asset> assets = files.assets();
  if (!bytes || assets.empty()) {
    throw UsageError(fmt::format("a file has the very name '{}'", arguments.file));
  }
  if (arguments.output.empty()) {
    fmt::print("{}: {}; {} bytes\n", printable(arguments.file), assets.front().conversion->summary,
               bytes->size());
  } else {
    require_unconverted(arguments.output, assets);
    host::write_file(arguments.output, *bytes);
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
