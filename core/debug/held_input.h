#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "core/debug/recording.h"

namespace byteyard {

// The keys and buttons that some input leaves held down.
class HeldInput {
 public:
  HeldInput() = default;
  explicit HeldInput(std::span<const TimedInput> inputs);

  void note(const emu::Input& event);
  // Whether it is of a key or a pad, and holds nothing down that is not held already.
  bool presses_nothing(const emu::Input& event) const;
  // Whether it lets go of something that is held.
  bool is_loosened_by(const emu::Input& event) const;
  // What lets go of all that `other` does not hold.
  std::vector<emu::Input> releases_beyond(const HeldInput& other) const;

 private:
  std::uint16_t buttons_of(int pad) const { return pads_.contains(pad) ? pads_.at(pad) : 0; }

  std::set<std::string> keys_;
  std::map<int, std::uint16_t> pads_;
};

}  // namespace byteyard
