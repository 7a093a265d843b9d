#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "core/cli/arguments.h"
#include "core/host/watching.h"
#include "core/source/files.h"
#include "emu/storage.h"

namespace byteyard::cli {

// What one round of a command with --watch has depended on, as it was when the round first saw it.
// A save during the round therefore counts as a change.
class Watch {
 public:
  // The file need not exist. Any thread may call these.
  void add_file(const std::string& path);
  void add(const std::string& name, host::Look look);
  // For a file that the round itself has written or deleted.
  void accept_change(const std::string& path);

  // The same, but what is asked of them is added here.
  std::shared_ptr<const Files> watching(std::shared_ptr<const Files> files);
  std::shared_ptr<const emu::Storage> watching(std::shared_ptr<const emu::Storage> card,
                                               const std::string& folder);

  void wait_for_change() const;

 private:
  struct Subject {
    host::Look look;
    std::string seen;
  };

  std::mutex mutex_;
  std::map<std::string, Subject> subjects_;
};

// Does a round after each change to what the last one depended on, until the process is ended. Only
// the first may throw: a later round's error is printed, and the next save may mend it.
[[noreturn]] void repeat_on_saves(const std::function<ExitCode(Watch&)>& round);

}  // namespace byteyard::cli
