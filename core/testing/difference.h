#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace byteyard::testing {

using Items = std::vector<std::string>;

// A stretch of the expected items, and the actual ones that stand in its place. Either may be
// empty.
struct Change {
  std::size_t expected_begin = 0;
  std::size_t expected_end = 0;
  std::size_t actual_begin = 0;
  std::size_t actual_end = 0;
};

// In order. None if the two are the same.
std::vector<Change> find_changes(const Items& expected, const Items& actual);

// With `-` before an expected line and `+` before an actual one, and a few lines around them.
std::string show_difference(const Items& expected, const Items& actual);

// For each expected item, of which there is at least one, the actual ones that should replace it.
std::vector<Items> share_out(const Items& expected, const Items& actual);

}  // namespace byteyard::testing
