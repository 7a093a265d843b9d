#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/debug/recording.h"

// A recording as links and JavaScript have it: rows of counts and words. docs/links.md defines it.
// A shell only carries the rows to and from its own kind of list.
namespace byteyard::project {

// The first is for any other value.
using Field = std::variant<std::monostate, std::uint64_t, std::string>;
using Row = std::vector<Field>;

struct RecordingRows {
  Row end;
  std::vector<Row> inputs;
};

// Each gives nothing if any part makes no sense.
std::optional<Moment> read_moment(const Row& row);
std::optional<Recording> read_recording(const RecordingRows& rows);

RecordingRows write_recording(const Recording& recording);

}  // namespace byteyard::project
