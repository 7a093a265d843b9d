#include "core/cli/testing/discovery.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "core/cli/actions.h"
#include "core/cli/opening.h"
#include "core/cli/request.h"
#include "core/cli/usage_error.h"
#include "core/host/folder_storage.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/testing/markdown.h"
#include "core/workbench/project_storage.h"

namespace byteyard::cli {
namespace {

using namespace testing;

namespace fs = std::filesystem;

// The disk, with a block's text in the place of its Markdown file.
class BlockFiles final : public Files {
 public:
  BlockFiles(std::shared_ptr<const Files> disk, const std::string& path, const std::string& text)
      : disk_(std::move(disk)) {
    block_.write(path, text);
  }

  std::optional<Bytes> read(const std::string& path) const override {
    std::optional<Bytes> bytes = block_.read(path);
    return bytes ? bytes : disk_->read(path);
  }
  std::string real_path(const std::string& path) const override {
    return block_.exists(path) ? path : disk_->real_path(path);
  }
  bool exists(const std::string& path) const override {
    return block_.exists(path) || disk_->exists(path);
  }

 private:
  std::shared_ptr<const Files> disk_;
  MemoryFiles block_;
};

bool is_markdown(const std::string& path) {
  return extension_of(path) == ".md" || extension_of(path) == ".markdown";
}

bool is_source(const std::string& path) {
  return std::any_of(languages().begin(), languages().end(),
                     [&](const Language* language) { return fits_extension(*language, path); });
}

std::string read_text(const std::string& path) {
  const std::optional<Bytes> bytes = DiskFiles().read(path);
  if (!bytes) {
    throw UsageError(fmt::format("cannot read '{}'", path));
  }
  return decode_text(*bytes);
}

// Those that the content leaves open, or the one of them that the nearest folder is named after.
std::vector<const Language*> likely_languages(const std::string& path) {
  std::vector<const Language*> candidates = languages_of_file(DiskFiles(), path);
  for (fs::path folder = fs::absolute(path).lexically_normal().parent_path();
       folder.has_relative_path(); folder = folder.parent_path()) {
    const Language* named = find_language(folder.filename().string());
    if (std::count(candidates.begin(), candidates.end(), named) > 0) {
      return {named};
    }
  }
  return candidates;
}

// What a test says that it is in, or else what the program that it names is in.
std::vector<const Language*> stated_languages(const Test& test) {
  for (const Expectation& source : of_kinds(test.expectations, {Kind::language})) {
    if (const Language* language = find_language(source.text)) {
      return {language};
    }
  }
  const Expectations programs = of_kinds(test.expectations, {Kind::program});
  return programs.empty() ? std::vector<const Language*>()
                          : likely_languages(join_path(folder_of(test.file), programs[0].text));
}

class Finder {
 public:
  explicit Finder(const Arguments& arguments) : arguments_(arguments) {}

  void add_word(const std::string& word) {
    std::error_code ignored;
    if (fs::is_directory(word, ignored)) {
      for (const std::string& path : possible_tests_in(word)) {
        add_file(path, false);
      }
    } else if (is_packed(word)) {
      add_project(word);
    } else {
      require_file(word);
      add_file(word, true);
    }
  }

  std::vector<Test> take() { return std::move(tests_); }

 private:
  void add_file(const std::string& path, bool is_named) {
    if (seen_.contains(fs::canonical(path))) {
      return;
    }
    const std::size_t count = tests_.size();
    if (is_markdown(path)) {
      add_blocks(path);
    } else {
      add_source(path, is_named);
    }
    if (tests_.size() > count) {
      seen_.insert(fs::canonical(path));
    }
  }

  void add_blocks(const std::string& path) {
    for (FencedBlock& block : find_fenced_blocks(read_text(path))) {
      if (const Language* language = find_language(block.language)) {
        Test test = on_disk(path);
        test.name = fmt::format("{}:{}", path, block.line);
        test.first_line = block.line;
        test.language = block.language;
        test.files = std::make_shared<BlockFiles>(test.files, path, block.text);
        test.expectations = read_expectations(block.text, language->syntax());
        test.margins = std::move(block.margins);
        test.is_block = true;
        tests_.push_back(std::move(test));
      }
    }
  }

  void add_source(const std::string& path, bool is_named) {
    const Language* chosen = find_language(arguments_.language);
    const bool is_chosen = chosen != nullptr && (is_named || fits_extension(*chosen, path));
    std::vector<const Language*> candidates =
        is_chosen ? std::vector{chosen} : likely_languages(path);
    Test test = on_disk(path);
    if (machine_of_built_file(path) == nullptr) {
      const std::string text = read_text(path);
      for (const Language* language : candidates) {
        if (test.expectations.empty()) {
          test.expectations = read_expectations(text, language->syntax());
        }
      }
    }
    // In a folder it may be only a part of another.
    if (test.expectations.empty() && !is_named) {
      return;
    }
    if (const auto stated = stated_languages(test); !stated.empty() && !is_chosen) {
      candidates = stated;
    }
    try {
      test.language = only_language(candidates, path);
    } catch (const UsageError& error) {
      if (is_named) {
        throw;
      }
      test.problem = fmt::format("{}, or name its folder after the language", error.what());
    }
    tests_.push_back(std::move(test));
  }

  void add_project(const std::string& word) {
    Arguments named = arguments_;
    named.file = word;
    const Request request = read_request(named);
    const MemoryFiles& files = request.project->files;
    const std::string& main = request.options.main;
    std::error_code ignored;
    const std::string file = fs::exists(word, ignored) ? word : "link";
    Test test{.name = fmt::format("{} ({})", file, main),
              .file = file,
              .language = request.language,
              .options = request.options,
              .arguments = request.program_arguments,
              .files = std::make_shared<MemoryFiles>(files),
              .card = std::make_shared<ProjectStorage>(files),
              .is_packed = true};
    if (machine_of_built_file(main) == nullptr) {
      test.expectations =
          read_expectations(decode_text(*files.read(main)), find_language(test.language)->syntax());
    }
    tests_.push_back(test);
    add_other_tests_of(test, files);
  }

  // Those of a project's other sources that name a program to test.
  void add_other_tests_of(const Test& main, const MemoryFiles& files) {
    const Language& language = *find_language(main.language);
    for (const auto& [path, bytes] : files.all()) {
      if (path == main.options.main || !fits_extension(language, path)) {
        continue;
      }
      Test test = main;
      test.expectations = read_expectations(decode_text(*bytes), language.syntax());
      const Expectations programs = of_kinds(test.expectations, {Kind::program});
      if (!programs.empty() && files.exists(join_path(folder_of(path), programs[0].text))) {
        test.name = fmt::format("{} ({})", main.file, path);
        test.options.main = path;
        tests_.push_back(std::move(test));
      }
    }
  }

  Test on_disk(const std::string& path) const {
    Test test{.name = path,
              .file = path,
              .options = build_options(arguments_),
              .files = std::make_shared<DiskFiles>(),
              .card = std::make_shared<host::FolderStorage>(fs::absolute(path).parent_path())};
    test.options.main = path;
    if (arguments_.confine) {
      test.files = std::make_shared<host::SourceFolder>(folder_for(path, arguments_));
    }
    return test;
  }

  const Arguments& arguments_;
  std::set<fs::path> seen_;
  std::vector<Test> tests_;
};

}  // namespace

std::vector<std::string> possible_tests_in(const std::string& folder) {
  std::error_code error;
  const std::set<fs::directory_entry> entries(fs::directory_iterator(folder, error), {});
  if (error) {
    throw UsageError(fmt::format("cannot read '{}': {}", folder, error.message()));
  }
  std::vector<std::string> paths;
  for (const fs::directory_entry& entry : entries) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with('.') || name == "node_modules") {
      continue;
    }
    if (entry.is_directory(error) && !entry.is_symlink(error)) {
      const std::vector<std::string> inner = possible_tests_in(entry.path().string());
      paths.insert(paths.end(), inner.begin(), inner.end());
    } else if (entry.is_regular_file(error) && (is_markdown(name) || is_source(name))) {
      paths.push_back(entry.path().lexically_normal().string());
    }
  }
  return paths;
}

std::vector<Test> find_tests(const Arguments& arguments) {
  if (!arguments.language.empty()) {
    if (const auto problem =
            check_choice(arguments.language, arguments.dialect, arguments.machine)) {
      throw UsageError(*problem);
    }
  }
  Finder finder(arguments);
  for (const std::string& word : arguments.test_paths) {
    finder.add_word(word);
  }
  return finder.take();
}

}  // namespace byteyard::cli
