#include "core/cli/served_project.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "core/cli/actions.h"
#include "core/cli/opening.h"
#include "core/cli/request.h"
#include "core/cli/usage_error.h"
#include "core/project/packing/fields.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

namespace fs = std::filesystem;

fs::path real_folder(const fs::path& folder) {
  std::error_code error;
  fs::path real = fs::canonical(folder, error);
  if (error || !fs::is_directory(real, error)) {
    throw UsageError(fmt::format("there is no folder '{}'", folder.string()));
  }
  return real;
}

// Nothing if the server would not give it out.
std::optional<std::string> served_path(const fs::path& path, const fs::path& root) {
  std::error_code ignored;
  const fs::path inside = fs::weakly_canonical(path, ignored).lexically_relative(root);
  const auto is_hidden = [](const fs::path& name) { return name.string().starts_with('.'); };
  if (inside != "." && (inside.empty() || std::any_of(inside.begin(), inside.end(), is_hidden))) {
    return std::nullopt;
  }
  return inside.string();
}

std::optional<project::Project> manifest_in(const fs::path& root) {
  const std::optional<Bytes> bytes = DiskFiles().read((root / project::manifest_path).string());
  return bytes ? std::optional(project::read_manifest(project::as_text(*bytes))) : std::nullopt;
}

project::Project required_manifest(const fs::path& root, const std::string& word) {
  try {
    if (std::optional<project::Project> manifest = manifest_in(root)) {
      return *manifest;
    }
  } catch (const project::ProjectError& error) {
    throw UsageError(fmt::format("cannot use '{}': {}",
                                 (fs::path(word) / project::manifest_path).string(), error.what()));
  }
  throw UsageError(
      fmt::format("'{}' has no {}; name the main file in it", word, project::manifest_path));
}

std::optional<project::Project> manifest_of_main(const fs::path& root, const std::string& main) {
  try {
    std::optional<project::Project> manifest = manifest_in(root);
    return manifest && manifest->main == main ? manifest : std::nullopt;
  } catch (const project::ProjectError& error) {
    fmt::print(stderr, "byteyard: warning: {} was not used: {}\n", project::manifest_path,
               error.what());
    return std::nullopt;
  }
}

// The page has no folder above its project, so one from outside appears within it.
class IncludeFolders {
 public:
  explicit IncludeFolders(fs::path root) : root_(std::move(root)) {}

  std::string place_of(const std::string& folder) {
    const fs::path real = real_folder(folder);
    if (const std::optional<std::string> inside = served_path(real, root_)) {
      return *inside;
    }
    std::string name = real.filename().string();
    name = "included-" + name.substr(name.starts_with('.') ? 1 : 0);
    std::error_code ignored;
    while (outside_.contains(name) || fs::exists(root_ / name, ignored)) {
      name += '_';
    }
    outside_[name] = real;
    return name;
  }

  const std::map<std::string, fs::path>& outside() const { return outside_; }

 private:
  fs::path root_;
  std::map<std::string, fs::path> outside_;
};

// The page would only say that they are missing.
void note_unserved_reads(const Request& request, const fs::path& root,
                         const IncludeFolders& folders) {
  BuildOptions options = request.options;
  options.is_for_editor = true;
  const DiskFiles disk;
  for (const std::string& path : build(request.language, disk, options).sought) {
    const std::string real = disk.real_path(path);
    const auto holds_it = [&](const auto& folder) { return served_path(real, folder.second); };
    if (disk.exists(path) && !served_path(real, root) &&
        std::none_of(folders.outside().begin(), folders.outside().end(), holds_it)) {
      fmt::print(stderr,
                 "byteyard: note: the build reads '{}', which is hidden or outside the served "
                 "folder; --root serves a larger one\n",
                 printable(path));
    }
  }
}

}  // namespace

std::vector<std::string> served_project_words(const Arguments& arguments) {
  std::error_code ignored;
  const bool is_folder = fs::is_directory(arguments.file, ignored);
  if (!is_folder && is_packed(arguments.file)) {
    throw UsageError("serve takes a source or a folder; open a link or a zip in the page itself");
  }
  if (is_folder && !arguments.root_folder.empty()) {
    throw UsageError("--root goes with a file; a folder is its own root");
  }
  if (!is_folder) {
    require_file(arguments.file);
  }
  const fs::path own_folder =
      is_folder ? fs::path(arguments.file) : fs::canonical(arguments.file).parent_path();
  const fs::path root =
      real_folder(arguments.root_folder.empty() ? own_folder : fs::path(arguments.root_folder));

  std::optional<project::Project> manifest;
  Arguments whole = arguments;
  if (is_folder) {
    manifest = required_manifest(root, arguments.file);
    whole.file = (own_folder / manifest->main).string();
    require_file(whole.file);
  }
  const std::optional<std::string> main = served_path(fs::absolute(whole.file), root);
  if (!main) {
    throw UsageError(
        fmt::format("cannot serve '{}': it is hidden, or outside '{}'", whole.file, root.string()));
  }
  if (!is_folder) {
    manifest = manifest_of_main(root, *main);
  }
  if (manifest && whole.language.empty()) {
    whole.language = manifest->language;
  }
  const Request request = read_request(whole);

  // The page follows the manifest itself, so it gets only what takes the place of that.
  project::Project given{.language = manifest ? arguments.language : request.language,
                         .main = manifest ? "" : *main,
                         .dialect = arguments.dialect,
                         .machine = arguments.machine,
                         .arguments = request.program_arguments,
                         .definitions = arguments.definitions,
                         .strict = arguments.strict};
  IncludeFolders folders(root);
  for (const std::string& folder : arguments.include_folders) {
    given.include_folders.push_back(folders.place_of(folder));
  }
  if (!arguments.confine) {
    note_unserved_reads(request, root, folders);
  }

  std::vector<std::string> words = {root.string(), given.main, project::write_settings(given)};
  for (const auto& [name, folder] : folders.outside()) {
    words.insert(words.end(), {name, folder.string()});
  }
  return words;
}

}  // namespace byteyard::cli
