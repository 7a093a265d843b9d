#include "core/cli/watch.h"

#include <fmt/format.h>

#include "core/cli/actions.h"
#include "core/source/noting_files.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

class WatchedCard final : public emu::Storage {
 public:
  WatchedCard(std::shared_ptr<const emu::Storage> card, NotingFiles::Note note)
      : card_(std::move(card)), note_(std::move(note)) {}

  std::optional<std::vector<Entry>> list(const std::string& folder) const override {
    return card_->list(folder);
  }
  std::optional<Bytes> read(const std::string& path) const override {
    note_(path);
    return card_->read(path);
  }

 private:
  std::shared_ptr<const emu::Storage> card_;
  NotingFiles::Note note_;
};

std::string name_in_watch(const std::string& path) {
  return normal_path(std::filesystem::absolute(path.empty() ? "." : path).string());
}

}  // namespace

void Watch::add_file(const std::string& path) {
  add(name_in_watch(path), [path] { return host::state_of(DiskFiles().real_path(path)).stamp; });
}

void Watch::add(const std::string& name, host::Look look) {
  const std::lock_guard lock(mutex_);
  if (!subjects_.contains(name)) {
    std::string seen = look();
    subjects_[name] = {std::move(look), std::move(seen)};
  }
}

void Watch::accept_change(const std::string& path) {
  const std::lock_guard lock(mutex_);
  if (const auto found = subjects_.find(name_in_watch(path)); found != subjects_.end()) {
    found->second.seen = found->second.look();
  }
}

std::shared_ptr<const Files> Watch::watching(std::shared_ptr<const Files> files) {
  const Files& inner = *files;
  return std::make_shared<NotingFiles>(
      inner, [this, kept = std::move(files)](const std::string& path) { add_file(path); });
}

std::shared_ptr<const emu::Storage> Watch::watching(std::shared_ptr<const emu::Storage> card,
                                                    const std::string& folder) {
  return std::make_shared<WatchedCard>(std::move(card), [this, folder](const std::string& path) {
    add_file(join_path(folder, "./" + path));
  });
}

void Watch::wait_for_change() const {
  std::string seen;
  for (const auto& [name, subject] : subjects_) {
    seen += subject.seen + '\n';
  }
  const auto look = [&] {
    std::string now;
    for (const auto& [name, subject] : subjects_) {
      now += subject.look() + '\n';
    }
    return now;
  };
  host::wait_for_change(look, seen, [] { return true; });
}

void repeat_on_saves(const std::function<ExitCode(Watch&)>& round) {
  for (bool is_first = true;; is_first = false) {
    Watch watch;
    ExitCode code = ExitCode::program_fault;
    try {
      code = round(watch);
    } catch (const std::exception& error) {
      if (is_first) {
        throw;
      }
      fmt::print(stderr, "byteyard: error: {}\n", printable(error.what()));
    }
    std::fflush(stdout);
    print_now(stderr, fmt::format("byteyard: {}; waiting for a save, or Ctrl+C\n",
                                  code == ExitCode::success ? "succeeded" : "failed"));
    watch.wait_for_change();
  }
}

}  // namespace byteyard::cli
