#pragma once

#include <vector>

#include "emu/machine.h"

namespace byteyard {

struct Watch {
  emu::Place place = 0;
  bool on_read = false;
  bool on_write = true;
};

// Tells whether a step has touched any of some words of RAM.
class Watcher {
 public:
  Watcher() = default;
  explicit Watcher(std::vector<Watch> watches) : watches_(std::move(watches)) {}

  bool is_empty() const { return watches_.empty(); }

  // Gives the log for the step, or null if none is needed.
  emu::AccessLog* before_step(const emu::Machine& machine);
  bool is_hit(const emu::Machine& machine) const;

 private:
  std::vector<Watch> watches_;
  std::vector<std::uint64_t> values_;
  emu::AccessLog log_;
};

}  // namespace byteyard
