#include "core/project/packing/gather.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::project {
namespace {

namespace fs = std::filesystem;

fs::path full_path(const fs::path& path) {
  return fs::absolute(path).lexically_normal();
}

// The disk as a project whose top is `root` would see it, noting what is read. A project has no
// include folders and no current folder, so their files appear where the build looks for them.
class Recorder final : public Files {
 public:
  Recorder(const Files& disk, fs::path root, const BuildOptions& options)
      : disk_(disk),
        root_(std::move(root)),
        main_folder_(full_path(options.main).parent_path()),
        other_folders_(options.include_folders) {
    other_folders_.emplace_back(".");
  }

  // A file is known by the spelling that first found it.
  std::string real_path(const std::string& asked) const override {
    const std::string path = normal_path(asked);
    const auto earlier = spellings_.find(place_of(path));
    const bool is_same =
        earlier != spellings_.end() && fold_case(earlier->second) == fold_case(path);
    return is_same ? earlier->second : path;
  }

  std::optional<Bytes> read(const std::string& asked) const override {
    const std::string path = real_path(asked);
    const std::string place = place_of(path);
    std::optional<Bytes> bytes = disk_.read(place);
    if (bytes) {
      found_[path] = *bytes;
      spellings_.emplace(place, path);
    }
    return bytes;
  }

  const std::map<std::string, Bytes>& found() const { return found_; }

 private:
  // Empty if there is no such file.
  std::string place_of(const std::string& path) const {
    for (const fs::path& place : places_of(path)) {
      const std::string normal = place.lexically_normal().string();
      if (disk_.exists(normal)) {
        return disk_.real_path(normal);
      }
    }
    return {};
  }

  std::vector<fs::path> places_of(const std::string& path) const {
    std::vector<fs::path> places = {root_ / path};
    const fs::path from_main = (root_ / path).lexically_normal().lexically_relative(main_folder_);
    for (const std::string& folder : other_folders_) {
      places.push_back(full_path(folder) / from_main);
      places.push_back(full_path(folder) / path);
    }
    return places;
  }

  const Files& disk_;
  fs::path root_;
  fs::path main_folder_;
  std::vector<std::string> other_folders_;
  mutable std::map<std::string, Bytes> found_;
  mutable std::map<std::string, std::string> spellings_;  // By their places on the disk.
};

bool leads_up(const std::pair<const std::string, Bytes>& file) {
  return file.first.starts_with("../");
}

void require_same(const Build& original, const Build& packed) {
  if (original.executable && (!packed.executable || packed.executable->program.output !=
                                                        original.executable->program.output)) {
    throw ProjectError(
        "it builds differently without its include folders and the current folder; "
        "name its files by their paths from the source");
  }
}

}  // namespace

Project gather(const std::string& language, const Files& disk, const BuildOptions& options,
               const Build& original, const std::vector<std::string>& extra_files) {
  const fs::path main = full_path(options.main);
  // The top of the project is the lowest folder that no path leads out of.
  for (fs::path root = main.parent_path();; root = root.parent_path()) {
    Project project{.language = language,
                    .main = main.lexically_relative(root).string(),
                    .dialect = options.dialect};
    const BuildOptions inside{
        .main = project.main, .dialect = project.dialect, .machine = options.machine};
    const Recorder recorder(disk, root, options);
    build(language, recorder, inside);
    for (const std::string& path : extra_files) {
      if (!recorder.read(full_path(path).lexically_relative(root).string())) {
        throw ProjectError(fmt::format("cannot read '{}'", path));
      }
    }
    if (root.has_relative_path() &&
        std::any_of(recorder.found().begin(), recorder.found().end(), leads_up)) {
      continue;
    }
    for (const auto& [path, bytes] : recorder.found()) {
      if (path.starts_with('/')) {
        throw ProjectError(fmt::format("it names '{}' by an absolute path", path));
      }
      add_file(project.files, path, as_text(bytes));
    }
    require_main(project);
    require_same(original, build(language, project.files, inside));
    return project;
  }
}

}  // namespace byteyard::project
