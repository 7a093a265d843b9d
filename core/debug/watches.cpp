#include "core/debug/watches.h"

namespace byteyard {

emu::AccessLog* Watcher::before_step(const emu::Machine& machine) {
  log_.clear();
  values_.clear();
  for (const Watch& watch : watches_) {
    values_.push_back(machine.value_at(watch.place));
  }
  return watches_.empty() ? nullptr : &log_;
}

// Firmware that runs natively is not in the log, but its changes can be seen.
bool Watcher::is_hit(const emu::Machine& machine) const {
  for (std::size_t index = 0; index < watches_.size(); ++index) {
    const Watch& watch = watches_[index];
    if (watch.on_write && machine.value_at(watch.place) != values_[index]) {
      return true;
    }
    for (const auto& [place, is_write] : log_) {
      if (place == watch.place && (is_write ? watch.on_write : watch.on_read)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace byteyard
