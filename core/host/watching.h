#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <string>

// Saves are found by looking again and again. Unlike the systems' own notices, that is the same on
// every host, works on mounted and shared disks, and follows a name whatever file comes to have it.
namespace byteyard::host {

struct FileState {
  std::uintmax_t size = 0;
  // It differs after any save, even one that keeps the size and the date. Empty if there is no
  // plain file.
  std::string stamp;
};

FileState state_of(const std::filesystem::path& path);

// A file's clock ticks slowly, so two saves in one tick may have one stamp. This waits until the
// tick of the file's last change is over.
void wait_for_next_tick(const std::filesystem::path& path);

// Describes some files, so that any change to them changes the text.
using Look = std::function<std::string()>;

// True once `look` gives something other than `known`, and has stopped changing: a save or a
// checkout takes several steps. False if `goes_on` says no first.
bool wait_for_change(const Look& look, const std::string& known,
                     const std::function<bool()>& goes_on);

}  // namespace byteyard::host
